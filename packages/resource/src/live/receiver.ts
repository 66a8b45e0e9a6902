import { type Cause, structuralEquals } from '@nidana/core';
import { holdersOf } from '../cache/cache';
import type { Confirmed, Fact } from '../cache/facts';
import type { Fields } from '../entity';
import type { Reader } from '../service/reader';
import type { Shell } from '../service/shell';
import type { Writer } from '../service/writer';
import { listsCrossed, listsGuessed } from './lists';
import { type Push, withFields } from './push';

/** How long a pushed new entity waits for the answer to this page's own `create`. */
const ECHO_WAIT_MS = 5000;

/** Adds a push to what has been said about its entity. */
function remember(pushes: Map<string, Push>, key: string, push: Push): void {
  const earlier = pushes.get(key);
  if (!earlier || push.kind !== 'changed') pushes.set(key, push);
  else pushes.set(key, { ...earlier, item: { ...earlier.item, ...push.item } });
}

/** Hands pushes to the cache, and keeps the reads and the writes that are on their way from undoing them. */
export class Receiver {
  /** What has been pushed while a `create` is on its way. Any of it may be about the new entity. */
  readonly #duringCreate = new Map<string, Push>();
  /** What has been pushed about each entity that has an unanswered write. */
  readonly #duringWrite = new Map<string, Push>();
  /** The new entities that the cache has yet to hear of, as within a batch. */
  readonly #arriving = new Map<string, Fields>();
  /** The keys of the entries to fetch again in the next task, each with its reason. */
  readonly #doubted = new Map<string, Cause>();

  constructor(
    private readonly shell: Shell,
    private readonly reader: Reader,
    private readonly writer: Writer,
  ) {}

  /** Takes the items of one message. */
  receive(kind: Push['kind'], items: readonly Fields[], cause: Cause): void {
    const isCreating = this.shell.createOnItsWay() !== undefined;
    for (const item of items) {
      const key = this.shell.settings.keyOf(item);
      if (isCreating) remember(this.#duringCreate, key, { kind, item, cause });
      if (this.shell.cache().pending.get(key)) remember(this.#duringWrite, key, { kind, item, cause });
    }
    // Only the answer can tell whether a new entity is the one that this page is showing under a temporary id.
    if (kind !== 'created' || !isCreating) this.#apply(kind, items, cause);
    else this.shell.context.scheduler.schedule(() => this.#stopWaiting(items), ECHO_WAIT_MS);
  }

  /** Follows a fact that the cache has taken. */
  follow(fact: Fact): void {
    this.#arriving.clear();
    if (fact.type !== 'saved' && fact.type !== 'failed') return;
    if (fact.type === 'saved' && !fact.creates && !fact.deletes) this.#checkAnswer(fact);
    this.#duringWrite.delete(fact.key);
    if (this.shell.createOnItsWay() !== undefined) return;
    const createdKey = fact.type === 'saved' && fact.creates ? String(fact.id) : undefined;
    // No push about a new entity is older than the answer to its create, so it goes on top of that.
    for (const [key, { kind, item, cause }] of this.#duringCreate)
      if (kind === 'created' || key === createdKey) this.#apply(kind, [item], cause);
    this.#duringCreate.clear();
  }

  /** Forgets everything, as the cache has. */
  reset(): void {
    for (const map of [this.#duringCreate, this.#duringWrite, this.#arriving, this.#doubted]) map.clear();
  }

  #apply(kind: Push['kind'], items: readonly Fields[], cause: Cause): void {
    for (const item of items) {
      if (kind === 'changed') this.#noteChanged(item, cause);
      else if (kind === 'created') this.#noteCreated(item, cause);
      else this.#noteDeleted(item, cause);
    }
    this.writer.changedAt = this.shell.context.scheduler.now();
    this.shell.tell({ type: 'pushed', kind, items }, cause);
  }

  /** Shows the new entities that still wait, so that a `create` which hangs does not hide other people's. */
  #stopWaiting(items: readonly Fields[]): void {
    for (const key of items.map(this.shell.settings.keyOf)) {
      const push = this.#duringCreate.get(key);
      if (push?.kind !== 'created') continue;
      // It still has to go on top of the answer, if that turns out to be about the same entity.
      this.#duringCreate.set(key, { ...push, kind: 'changed' });
      this.#apply('created', [push.item], push.cause);
    }
  }

  #noteDeleted(item: Fields, cause: Cause): void {
    const key = this.shell.settings.keyOf(item);
    const cache = this.shell.cache();
    // The server's later pages have moved up by a row, which loading the next one would skip.
    const hasMore = (holder: string): boolean => cache.entries.get(holder)?.result?.next !== undefined;
    if (this.shell.settings.operations.get('delete')!.refetch)
      this.#doubt(holdersOf(cache, key).filter(hasMore), cause);
    this.reader.overtaking.note(key, undefined);
  }

  #noteChanged(item: Fields, cause: Cause): void {
    const { settings } = this.shell;
    const key = settings.keyOf(item);
    const change = (before: Fields): Fields => {
      const after = withFields(settings, before, item);
      if (settings.operations.get('update')!.refetch)
        this.#doubt(listsCrossed(this.shell.cache(), before, after), cause);
      return after;
    };
    const cached = this.#arriving.get(key) ?? this.shell.cache().entities.get(key);
    if (cached) change(cached);
    // A read that is on its way may bring the entity as it was, and then the same change is made to that.
    this.reader.overtaking.note(key, change);
  }

  #noteCreated(item: Fields, cause: Cause): void {
    const { settings } = this.shell;
    const key = settings.keyOf(item);
    const entity = withFields(settings, this.shell.cache().entities.get(key), item);
    this.#arriving.set(key, entity);
    this.reader.overtaking.noteNew(entity);
    if (settings.operations.get('create')!.refetch)
      this.#doubt(listsGuessed(this.shell.cache(), entity), cause);
  }

  /** Nothing says whether an answer is older or newer than a push that it contradicts, so the server is asked. */
  #checkAnswer({ key, id, entity }: Confirmed): void {
    const push = this.#duringWrite.get(key);
    if (!push || !entity) return;
    if (push.kind === 'deleted') return this.#apply(push.kind, [push.item], push.cause);
    if (!structuralEquals(entity, withFields(this.shell.settings, entity, push.item)))
      this.#doubt(holdersOf(this.shell.cache(), String(id)), push.cause);
  }

  /** It waits a task, so that a response which is being taken in is not aborted, and many pushes make one request. */
  #doubt(keys: readonly string[], cause: Cause): void {
    if (keys.length === 0) return;
    if (this.#doubted.size === 0) this.shell.later(0, () => this.#fetchDoubted());
    for (const key of keys) this.#doubted.set(key, cause);
  }

  #fetchDoubted(): void {
    const doubted = [...this.#doubted];
    this.#doubted.clear();
    for (const [key, cause] of doubted) this.reader.invalidate(cause, [key]);
  }
}
