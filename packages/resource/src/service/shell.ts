import type { Cause, Scheduler, ServiceContext } from '@nidana/core';
import type { Cache, Entry } from '../cache/cache';
import type { News } from '../cache/facts';
import type { Settings } from '../options';
import type { Exchange } from './exchange';
import type { Gate } from './gate';

/** What the parts of one running resource service share. */
export interface Shell {
  readonly context: ServiceContext;
  readonly settings: Settings;
  readonly gate: Gate;
  readonly cache: () => Cache;
  /** Publishes a fact for the cache. It is dropped if the cache is reset before its turn. */
  readonly tell: (news: News, cause?: Cause) => void;
  /** Tells the cache of changes to an entry, or without any to forget it. */
  readonly setEntry: (key: string, changes?: Omit<Partial<Entry>, 'result'>, cause?: Cause) => void;
  /**
   * Schedules the due requests for the next task. By then the current flow has made its changes to the user and the
   * headers.
   */
  readonly sendSoon: () => void;
  /** Runs a task after a delay, and has `settled` wait for it. Returns a function that cancels it. */
  readonly later: (ms: number, task: () => void) => () => void;
  /** The key of the entity whose `create` is on its way. */
  readonly createOnItsWay: () => string | undefined;
  /** The wait before a retry. Never throws. */
  readonly retryDelay: (attempt: number) => number;
  /** Prepares one request. */
  readonly begin: (cause: Cause) => Exchange;
}

// A timer holds its delay in 32 bits, and fires at once if it is longer.
const LONGEST_DELAY = 2 ** 31 - 1;

/** Schedules a task, unless its delay is infinite. Returns a function that cancels it. */
export function after(scheduler: Scheduler, ms: number, task: () => void): () => void {
  return ms === Infinity ? () => undefined : scheduler.schedule(task, Math.min(ms, LONGEST_DELAY));
}
