import type { Cause } from '@nidana/core';
import { currentId } from '../cache/cache';
import type { Loaded } from '../cache/facts';
import { help } from '../misuse';
import { keyOfItem, keyOfTarget, type Target } from '../query';
import type { ResourceError } from '../request-error';
import { isTemporaryId } from '../temporary-id';
import { read } from './call-client';
import type { Exchange } from './exchange';
import { isTransient } from './failure';
import type { Reader } from './reader';
import { after, type Shell } from './shell';

/** What is to be read: all the loaded pages `again`, one `more` page, or both. */
interface Job {
  readonly cause: Cause;
  readonly again: boolean;
  readonly more?: boolean | undefined;
  /** Set if only a new view has asked for it. Fresh data that arrives before it is sent then makes it needless. */
  readonly ifStale?: boolean;
}

// After this many restarts in a row a request is left to finish, or frequent invalidations would starve it.
const MAX_RESTARTS = 3;

function join(earlier: Job | undefined, later: Job): Job {
  return { ...later, again: later.again || !!earlier?.again, more: later.more || earlier?.more };
}

/** Keeps one held target loaded, with at most one request on its way. */
export class Load {
  readonly key: string;
  /** The names of the views that hold it. */
  readonly views = new Set<string>();
  #due: Job | undefined;
  #running: { readonly job: Job; readonly exchange: Exchange } | undefined;
  #cancelRetry: (() => void) | undefined;
  #cancelPoll: (() => void) | undefined;
  #failures = 0;
  #restarts = 0;
  /** The value of `fetching` that the cache was last told. */
  #told = false;

  constructor(
    private readonly shell: Shell,
    private readonly reader: Reader,
    readonly target: Target,
  ) {
    this.key = keyOfTarget(target);
  }

  /** Enters the target in the cache, and fetches unless what is there is fresh. */
  open(cause: Cause, stale: boolean): void {
    const isFormer = this.shell.cache().aliases.get(keyOfItem(this.target));
    if (stale || isFormer || this.#isStale(this.target)) this.#due = { cause, again: true, ifStale: true };
    this.#told = this.#isFetching();
    this.shell.setEntry(this.key, { target: this.target, fetching: this.#told }, cause);
    this.#goOn();
  }

  /**
   * Reads all the loaded pages again. A running request is restarted, since its answer may predate the reason for
   * this.
   */
  refetch(cause: Cause): void {
    if (this.#running && this.#restarts++ < MAX_RESTARTS) this.pause();
    this.#want({ cause, again: true });
  }

  /** Reads the next page, unless that has been asked for already. */
  loadMore(cause: Cause): void {
    const hasMore = this.shell.cache().entries.get(this.key)?.result?.next;
    if (hasMore && !this.#running?.job.more) this.#want({ cause, again: false, more: true });
  }

  /** Aborts what is on its way, and leaves it due. */
  pause(): void {
    this.#endBackOff();
    if (!this.#running) return;
    const { job, exchange } = this.#running;
    this.#running = undefined;
    this.#due = join(job, this.#due ?? job);
    exchange.abort();
  }

  /** Continues after a pause, and tries again if the last request failed for want of a network. */
  resume(cause: Cause): void {
    const gaveUp = this.shell.cache().entries.get(this.key)?.error?.kind === 'network';
    if (this.#due && this.shell.gate.admits(this.#due.cause)) this.#want({ ...this.#due, cause });
    else if (gaveUp) this.refetch(cause);
  }

  /** Aborts what is on its way and drops what is due. Returns whether there was either. */
  stop(): boolean {
    this.pause();
    this.#cancelPoll?.();
    const unfinished = !!this.#due;
    this.#due = undefined;
    this.#told = false;
    this.#failures = this.#restarts = 0;
    return unfinished;
  }

  /** Drops what is on its way or due, and enters the target in a cache that has been reset. */
  reset(cause: Cause): void {
    this.stop();
    this.shell.setEntry(this.key, { target: this.target, fetching: false }, cause);
  }

  /** Tells the cache if `fetching` has changed. */
  announce(cause: Cause): void {
    if (this.#told === this.#isFetching()) return;
    this.#told = !this.#told;
    this.shell.setEntry(this.key, { fetching: this.#told }, cause);
  }

  /**
   * Sends the request that is due, if it may leave. Returns true if it is held back, so that the reader has to ask
   * again.
   */
  send(): boolean | void {
    const job = this.#due;
    if (!job || this.#running || this.#cancelRetry) return;
    const cache = this.shell.cache();
    const target = 'id' in this.target ? { id: currentId(cache, this.target.id) } : this.target;
    const id = keyOfItem(target);
    // The server cannot be asked for an entity that it is still creating.
    if (!this.shell.gate.admits(job.cause) || cache.pending.get(id)?.isNew) return true;
    const wait = this.reader.notBefore.get(this.key)! - this.shell.context.scheduler.now();
    if (wait > 0) return this.#backOff(wait);
    this.reader.notBefore.delete(this.key);
    this.#due = undefined;
    // An entity that the server accepted without naming it cannot be fetched. The view keeps the fields that were
    // sent.
    if (isTemporaryId(id) && cache.entities.get(id)) return this.announce(job.cause);
    const { pages = 1, next } = cache.entries.get(this.key)?.result ?? {};
    if (job.again && (!job.ifStale || this.#isStale(target)))
      void this.#run(job, target, { pages: pages + (job.more ? 1 : 0) });
    else if (job.more && next) void this.#run(job, target, { pages: 1, next });
    else {
      this.announce(job.cause);
      this.#goOn();
    }
  }

  /** Schedules the request that is due, or else starts the wait for the next poll. */
  #goOn(): void {
    this.#cancelPoll?.();
    if (this.#due) return this.reader.wake(this);
    this.#cancelPoll = after(this.shell.context.scheduler, this.shell.settings.refetchInterval, () => {
      if (!this.#running && !this.#due) this.refetch({ id: '', correlationId: '' });
    });
  }

  #isStale(target: Target): boolean {
    const { result, error } = this.shell.cache().entries.get(keyOfTarget(target)) ?? {};
    const age = this.shell.context.scheduler.now() - (result?.fetchedAt ?? -Infinity);
    return !!error || Math.abs(age) >= this.shell.settings.staleTime;
  }

  #isFetching(): boolean {
    return !!(this.#running || (this.#due && this.shell.gate.admits(this.#due.cause)));
  }

  #want(job: Job): void {
    this.#endBackOff();
    this.#failures = 0;
    this.#due = join(this.#due, job);
    this.announce(job.cause);
    this.reader.wake(this);
  }

  #endBackOff(): void {
    this.#cancelRetry?.();
    this.#cancelRetry = undefined;
  }

  async #run(job: Job, target: Target, range: Parameters<typeof read>[3]): Promise<void> {
    const exchange = this.shell.begin(job.cause);
    const race = this.reader.overtaking.enter(target, exchange.signal);
    this.#running = { job, exchange };
    try {
      const page = await read(this.shell.settings, target, exchange, range);
      if (exchange.signal.aborted) return;
      const items = race.finish(page);
      exchange.succeed();
      if (exchange.signal.aborted) return;
      const fetching = this.#finish();
      const loaded: Loaded = {
        type: 'loaded',
        ...page,
        items,
        key: this.key,
        again: job.again,
        askedAt: exchange.askedAt,
        fetching,
        creating: this.shell.createOnItsWay(),
      };
      help()?.checkRows(this.shell.settings, this.shell.cache(), target, loaded, this.shell.context);
      this.shell.tell(loaded, job.cause);
    } catch (thrown) {
      if (exchange.signal.aborted) return;
      race.leave();
      // The entity has been given another key meanwhile, so the failure says nothing about it.
      if (this.shell.cache().aliases.get(keyOfItem(target)) !== undefined) {
        this.pause();
        return this.#goOn();
      }
      const { retryAfter, name } = Object(thrown) as Partial<ResourceError & Error>;
      if (retryAfter) this.reader.notBefore.set(this.key, this.shell.context.scheduler.now() + retryAfter);
      if (isTransient(thrown) && this.#failures < this.shell.settings.retries) {
        // The span gets only the name of the error, since its message may quote the headers.
        exchange['~trace']?.reject({ name });
        this.pause();
        return this.#backOff(this.shell.retryDelay(++this.#failures));
      }
      const fetching = this.#finish();
      this.shell.setEntry(this.key, { error: exchange.fail(thrown), fetching }, job.cause);
    } finally {
      exchange.leave();
    }
  }

  #backOff(ms: number): void {
    this.#cancelRetry = this.shell.later(ms, () => {
      this.#cancelRetry = undefined;
      this.reader.wake(this);
    });
  }

  /** Ends the running request. Returns whether another one follows. */
  #finish(): boolean {
    this.#running = undefined;
    this.#failures = this.#restarts = 0;
    this.#goOn();
    return (this.#told = this.#isFetching());
  }
}
