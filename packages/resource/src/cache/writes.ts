import { structuralEquals } from '@nidana/core';
import type { Fields } from '../entity';
import type { Operation } from '../operations';
import type { Settings } from '../options';
import { mayMatch } from '../query';
import { temporaryId } from '../temporary-id';
import { type Cache, currentId, holdersOf, LISTS, shownEntity, type Write, writesTo } from './cache';
import { Draft } from './draft';
import type { Confirmed } from './facts';

/** While more writes than this wait for one entity, an answer avoids applying all the others again. */
const LONG_QUEUE = 20;

/** The write that a published input stands for. Throws if the input is not valid. */
export function writeOf(cache: Cache, operation: Operation, input: unknown, serial: number): Write {
  const id = operation.idOf(input) ?? temporaryId(serial);
  return { serial, type: operation.type, input, id: operation.creates ? id : currentId(cache, id) };
}

/**
 * The cache with one more unanswered write. Throws if the input is not valid, or `optimistic` or `placeholder`
 * throws.
 */
export function withWrite(settings: Settings, before: Cache, operation: Operation, input: unknown): Cache {
  const draft = new Draft(settings, before);
  const write = writeOf(before, operation, input, ++draft.cache.lastSerial);
  const key = String(write.id);
  operation.changes?.(shownEntity(before, key), input as never);
  draft.reclaim(key);
  draft.setWrites(key, [...writesTo(before, key), write], before.pending.get(key), [write]);
  return draft.cache;
}

/** Takes a write off an entity, and shows the entity without it. */
export function dropWrite(draft: Draft, key: string, serial: number): void {
  const writes = writesTo(draft.cache, key);
  const shownFrom = (start: number): Fields | undefined => {
    const trial = new Draft(draft.settings, draft.cache);
    trial.setWrites(key, writes.slice(start, LONG_QUEUE));
    return shownEntity(trial.cache, key);
  };
  // If the start of a long queue has the same result without its first write, so has the whole queue.
  if (writes[LONG_QUEUE] && writes[0]!.serial === serial && structuralEquals(shownFrom(0), shownFrom(1)))
    return draft.setWrites(key, writes.slice(1), draft.cache.pending.get(key));
  draft.setWrites(
    key,
    writes.filter((write) => write.serial !== serial),
  );
}

/** Adds a new entity to each list that it may belong in. */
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
    // The server has given the entity a new key. If nothing was cached under the old one, that was a name such as
    // "me", which must not become an alias.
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
    // Applying all the other writes again after each answer would cost the square of their number. So the fields that
    // they show stay as they are, on top of the answer.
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
