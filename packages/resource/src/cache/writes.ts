import type { Fields } from '../entity';
import type { Operation } from '../operations';
import type { Settings } from '../options';
import { mayMatch } from '../query';
import {
  type Cache,
  currentId,
  holdersOf,
  LISTS,
  shownEntity,
  temporaryId,
  type Write,
  writesTo,
} from './cache';
import { Draft } from './draft';
import type { Confirmed } from './facts';

/** While more writes than this wait for one entity, a saved one does not have the others worked out again. */
const LONG_QUEUE = 20;

/** The write that a published input stands for. Throws if the input is not valid. */
export function writeOf(cache: Cache, operation: Operation, input: unknown, serial: number): Write {
  const id = operation.idOf(input) ?? temporaryId(serial);
  return { serial, type: operation.type, input, id: operation.creates ? id : currentId(cache, id) };
}

/** Notes a write. Throws if its input is not valid, or the app's function for showing it throws. */
export function withWrite(settings: Settings, before: Cache, operation: Operation, input: unknown): Cache {
  const draft = new Draft(settings, before);
  const write = writeOf(before, operation, input, ++draft.cache.lastSerial);
  const key = String(write.id);
  operation.changes?.(shownEntity(before, key), input as never);
  draft.reclaim(key);
  draft.setWrites(key, [...writesTo(before, key), write], before.pending.get(key), [write]);
  return draft.cache;
}

/** Takes a write off an entity. */
export function dropWrite(draft: Draft, key: string, serial: number): void {
  draft.setWrites(
    key,
    writesTo(draft.cache, key).filter((write) => write.serial !== serial),
  );
}

/** Adds a new entity to the end of each list that it may belong in. */
function enlist(draft: Draft, key: string, entity: Fields): void {
  for (const list of holdersOf(draft.cache, LISTS)) {
    const { target, result } = draft.cache.entries.get(list)!;
    if (result && mayMatch((target as { query: Fields }).query, entity)) draft.swapId(list, undefined, key);
  }
}

/** Moves a write into the confirmed data. */
export function confirm(draft: Draft, fact: Confirmed): void {
  let key = fact.key;
  const next = String(fact.id);
  const writes = writesTo(draft.cache, key);
  if (!writes.some((write) => write.serial === fact.serial)) return;
  const pending = draft.cache.pending.get(key)!;
  if (fact.deletes) {
    draft.retire(key);
  } else if (next !== key && (fact.creates || draft.cache.entities.get(key))) {
    // Only what was known under the old key follows. Any other key is a name like "me", which keeps its meaning.
    draft.setWrites(
      next,
      [...writesTo(draft.cache, next), ...writes].map((write) => ({ ...write, id: fact.id })),
    );
    draft.retire(key, fact.id);
    draft.setWrites(key, []);
    key = next;
  } else if (
    writes[LONG_QUEUE] &&
    next === key &&
    writes[0]!.serial === fact.serial &&
    !fact.creates &&
    !pending.outcome === !fact.entity
  ) {
    // What the other writes have been showing goes on top of the answer, unless that has brought or removed the entity.
    draft.cache.entities = draft.cache.entities.set(key, fact.entity);
    return draft.setWrites(key, writes.slice(1), {
      ...pending,
      outcome: fact.entity && { ...fact.entity, ...pending.changed },
    });
  }
  // The answer may lack a field that says where the entity belongs, as a comment lacks its article's slug.
  if (fact.entity && fact.creates) enlist(draft, next, { ...(writes[0]!.input as Fields), ...fact.entity });
  if (fact.entity) draft.putEntity(fact.entity);
  dropWrite(draft, key, fact.serial);
}
