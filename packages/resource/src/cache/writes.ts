import { structuralEquals } from '@nidana/core';
import { type Entity, type Fields, isEntity, isFields, isId, keyOf } from '../entity';
import { demandValid } from '../misuse';
import type { Saved } from '../outcomes';
import { mayMatch } from '../query';
import { type Cache, currentId, withEntities, withEntries, type Write } from './cache';

const TEMPORARY = 'nidana-pending:';

/** Whether an id stands for an entity that the server has not named yet. */
export function isTemporary(id: Entity['id']): boolean {
  return String(id).startsWith(TEMPORARY);
}

function queue(cache: Cache, write: Write): Cache {
  return { ...cache, writes: [...cache.writes, write], lastSerial: write.serial };
}

/** Notes a `create`. `shown` is what lists have meanwhile. */
export function queueCreate(cache: Cache, { fields, shown }: { fields: object; shown?: object }): Cache {
  demandValid(isFields(fields), '`create`', 'create');
  const serial = cache.lastSerial + 1;
  const id = isId(fields.id) ? fields.id : `${TEMPORARY}${serial}`;
  return queue(cache, { type: 'create', serial, id, fields, placeholder: shown && { ...shown, id } });
}

/** Notes an `update`. */
export function queueUpdate(cache: Cache, input: Entity): Cache {
  demandValid(isEntity(input), '`update`', 'update');
  // JSON leaves `undefined` out, so the server would not make that change.
  const changes = Object.fromEntries(
    Object.entries(input).filter(([name, value]) => name !== 'id' && value !== undefined),
  );
  return queue(cache, {
    type: 'update',
    serial: cache.lastSerial + 1,
    id: currentId(cache, input.id),
    changes,
  });
}

/** Notes a `delete`. */
export function queueDelete(cache: Cache, id: Entity['id']): Cache {
  demandValid(isId(id), '`delete`', 'delete');
  return queue(cache, { type: 'delete', serial: cache.lastSerial + 1, id: currentId(cache, id) });
}

/**
 * A read can bring a new entity before its `create` is answered, under an id that nobody knows yet. So an unknown
 * row with all the fields of the first create, the only one on its way, is taken for it.
 */
export function withTwin(cache: Cache, items: readonly Entity[]): Cache {
  const first = cache.writes.find((write) => write.type === 'create');
  if (!first || first.twin !== undefined || !isTemporary(first.id)) return cache;
  const fields = Object.entries(first.fields).filter(([, value]) => value !== undefined);
  const twin = items.find(
    (item) =>
      !cache.entities.has(keyOf(item)) &&
      fields.every(([name, value]) => structuralEquals((item as Entity & Fields)[name], value)),
  );
  if (!twin) return cache;
  const writes = cache.writes.map((write) => (write === first ? { ...first, twin: keyOf(twin) } : write));
  return { ...cache, writes };
}

/** Takes a write off the list. */
export function withoutWrite(cache: Cache, serial: number): Cache {
  return { ...cache, writes: cache.writes.filter((write) => write.serial !== serial) };
}

function withCreated(cache: Cache, { id: askedId }: Write, entity: Entity): Cache {
  const key = keyOf(entity);
  const listed = withEntries(withEntities(cache, [entity], false), ({ target, result }) => {
    if (!result || 'id' in target || result.ids.includes(key)) return false;
    return mayMatch(target.query, entity) && { result: { ...result, ids: [...result.ids, key] } };
  });
  if (String(askedId) === key) return listed;
  return {
    ...listed,
    writes: cache.writes.map((write) => (write.id === askedId ? { ...write, id: entity.id } : write)),
    aliases: isTemporary(askedId) ? new Map(cache.aliases).set(String(askedId), entity.id) : cache.aliases,
  };
}

function withDeleted(cache: Cache, id: Entity['id']): Cache {
  const key = String(id);
  const entities = new Map(cache.entities);
  entities.delete(key);
  return withEntries({ ...cache, entities }, ({ target, result }) => {
    if ('id' in target && String(currentId(cache, target.id)) === key) {
      return { result: { ids: [], pages: 1, next: undefined, fetchedAt: undefined } };
    }
    if (!result?.ids.includes(key)) return false;
    return { result: { ...result, ids: result.ids.filter((other) => other !== key) } };
  });
}

/** Moves a write from the list into the confirmed data. */
export function confirm(cache: Cache, serial: number, saved: Saved<Entity>): Cache {
  const write = cache.writes.find((candidate) => candidate.serial === serial);
  if (!write) return cache;
  const rest = withoutWrite(cache, serial);
  if (saved.type === 'create') return withCreated(rest, write, saved.entity);
  if (saved.type === 'delete') return withDeleted(rest, saved.id);
  return saved.entity ? withEntities(rest, [saved.entity], false) : rest;
}
