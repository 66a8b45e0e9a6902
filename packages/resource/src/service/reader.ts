import type { Cause } from '@nidana/core';
import { keyOfTarget, type Target } from '../query';
import type { StoredCache } from '../storage/stored-cache';
import type { ViewRequest } from '../topics';
import { Load } from './load';
import { type Overtaking, overtakingOf } from './overtaking';
import { after, type Shell } from './shell';

/** Keeps what views hold loaded, and forgets the rest in time. */
export class Reader {
  readonly overtaking: Overtaking;
  /**
   * For each target, the time until which `Retry-After` forbids a request. It is kept here so that it outlasts a
   * view.
   */
  readonly notBefore = new Map<string, number>();
  readonly #loads = new Map<string, Load>();
  /** The loads that may have a request to send. */
  readonly #awake = new Set<Load>();
  /** The entries that no view holds, each with the way to cancel its timer. */
  readonly #idle = new Map<string, () => void>();
  /**
   * The idle entries that are stale. The cache hears of that through the bus, which may be after a view has opened
   * them.
   */
  readonly #stale = new Set<string>();
  #hasInvalidated = false;

  constructor(private readonly shell: Shell) {
    this.overtaking = overtakingOf(shell.settings);
  }

  /** Schedules a target's due request for the next task. */
  wake(load: Load): void {
    this.#awake.add(load);
    this.shell.sendSoon();
  }

  /** Sends the requests that are due and may leave. */
  send(): void {
    if (!this.shell.gate.isOpen()) return;
    for (const load of [...this.#awake]) {
      this.#awake.delete(load);
      if (load.send()) this.#awake.add(load);
    }
  }

  /** Does something to each held target. */
  each(action: (load: Load) => void): void {
    this.#loads.forEach(action);
  }

  /** Does what a view asks. */
  handle(request: ViewRequest, cause: Cause): void {
    const load = this.#loads.get(keyOfTarget(request.target));
    if (request.type === 'hold') (load ?? this.#open(request.target, cause)).views.add(request.view);
    else if (request.type === 'refresh') load?.refetch(cause);
    else if (request.type === 'load-more') load?.loadMore(cause);
    else if (load?.views.delete(request.view) && load.views.size === 0) this.#close(load, cause);
  }

  /** Marks the entries with these keys as stale, or else all, and fetches the held ones again. */
  invalidate(
    cause: Cause,
    keys: readonly string[] = [...new Set([...this.#loads.keys(), ...this.shell.cache().entries.keys()])],
  ): void {
    this.#hasInvalidated = true;
    if (keys[0]) this.shell.tell({ type: 'invalidated', keys }, cause);
    for (const key of keys) {
      if (this.#idle.has(key)) this.#stale.add(key);
      this.#loads.get(key)?.refetch(cause);
    }
  }

  /** Marks everything as stale, and lets no request that is on its way finish. */
  restart(cause: Cause): void {
    this.each((load) => load.pause());
    this.invalidate(cause);
    this.shell.sendSoon();
  }

  /** Follows a gate that has closed or opened. */
  pauseOrResume(isOpen: boolean, cause: Cause): void {
    this.each((load) => {
      if (isOpen) load.resume(cause);
      else load.pause();
      load.announce(cause);
      this.#awake.add(load);
    });
    this.shell.sendSoon();
  }

  /** Starts `keepTime` for entries that got into the cache without a view. */
  adopt(keys: Iterable<string>): void {
    for (const key of keys) if (!this.#loads.has(key)) this.#forgetLater(key);
  }

  /** Takes what a storage had. An invalidation that came while that was being read holds for it too. */
  restore(stored: StoredCache, owner: string | undefined, cause: Cause | undefined): void {
    const stale = this.#hasInvalidated || (!!owner && !stored.owned);
    this.shell.tell({ type: 'restored', stored, stale, owner }, cause);
    this.adopt(stored.results.map(({ target }) => keyOfTarget(target)));
  }

  /** Drops the confirmed data, to make way for what another page has stored. */
  clear(cause: Cause): void {
    this.shell.tell({ type: 'cleared' }, cause);
    this.restart(cause);
  }

  /** Follows a reset of the cache. */
  reset(cause: Cause): void {
    this.each((load) => load.reset(cause));
    this.#idle.forEach((cancel) => cancel());
    this.#idle.clear();
    this.#stale.clear();
    this.notBefore.clear();
  }

  #open(target: Target, cause: Cause): Load {
    const load = new Load(this.shell, this, target);
    this.#loads.set(load.key, load);
    this.#idle.get(load.key)?.();
    // An entry that is in the cache without being idle is about to be forgotten.
    const kept = this.#idle.delete(load.key);
    load.open(cause, this.#stale.delete(load.key) || !kept);
    return load;
  }

  #close(load: Load, cause: Cause): void {
    this.#loads.delete(load.key);
    this.#awake.delete(load);
    const unfinished = load.stop();
    if (!this.shell.cache().entries.get(load.key)?.result)
      return this.shell.setEntry(load.key, undefined, cause);
    if (unfinished) {
      this.#stale.add(load.key);
      this.shell.tell({ type: 'invalidated', keys: [load.key] }, cause);
      this.shell.setEntry(load.key, { fetching: false }, cause);
    }
    this.#forgetLater(load.key);
  }

  #forgetLater(key: string): void {
    this.#idle.get(key)?.();
    const cancel = after(this.shell.context.scheduler, this.shell.settings.keepTime, () => {
      this.#idle.delete(key);
      this.#stale.delete(key);
      this.shell.setEntry(key);
    });
    this.#idle.set(key, cancel);
  }
}
