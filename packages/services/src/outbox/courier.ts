import type { ServiceContext } from '@nidana/core';
import { withDeadline } from '../deadline';
import type { Archive } from './archive';
import type { OutboxOptions } from './options';
import { judgeError, judgeResult, type Outcome } from './outcome';
import type { Entry, Queue } from './queue';

const SEND_DEADLINE_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;

/** Sends a queue, one batch at a time. */
export interface Courier {
  /** Sends what waits, unless it is doing so or backing off. */
  readonly wake: () => void;
  /** Ends the back-off, looks for events that other pages have left, and sends. */
  readonly resume: () => void;
  /** Aborts the batch on its way, and forgets the failures so far. */
  readonly abort: () => void;
}

// The random part keeps all clients from returning at once after an outage.
function backOff(failures: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS) * (1 - Math.random() / 4);
}

/** Makes the courier of one outbox. `onFailure` hears of each refusal, and of the first of a run of failures. */
export function createCourier(
  { get, scheduler, signal: stopped }: ServiceContext,
  { send, online, batchSize = 50 }: OutboxOptions,
  queue: Queue,
  archive: Archive | undefined,
  onFailure: (outcome: Outcome, batch: readonly Entry[]) => void,
): Courier {
  let busy = false;
  let failures = 0;
  let cancelRetry: (() => void) | undefined;
  let request: AbortController | undefined;
  let collecting: Promise<void> | undefined;

  const hasWork = (): boolean =>
    !stopped.aborted && !cancelRetry && get(online) && queue.entries().length > 0;

  const sendBatch = async (): Promise<void> => {
    const batch = queue.entries().slice(0, batchSize);
    const events = batch.map(({ event }) => event);
    const controller = (request = new AbortController());
    const outcome = await withDeadline(scheduler, SEND_DEADLINE_MS, controller, (signal) =>
      send(events, { signal, get }),
    ).then(judgeResult, judgeError);
    if (request !== controller) return;
    request = undefined;

    failures = outcome.kind === 'failed' ? failures + 1 : 0;
    if (outcome.kind === 'failed') {
      const asked = Math.min(outcome.waitMs ?? 0, LONGEST_RETRY_AFTER_MS);
      cancelRetry = scheduler.schedule(resume, Math.max(backOff(failures), asked));
    } else {
      queue.remove(batch);
    }
    if (outcome.kind === 'refused' || failures === 1) onFailure(outcome, batch);
  };

  const wake = async (): Promise<void> => {
    if (busy) return;
    busy = true;
    // Also without a storage this waits a microtask, so that the events of one turn share a batch.
    await collecting;
    while (hasWork()) {
      await archive?.save();
      if (hasWork()) await sendBatch();
    }
    busy = false;
  };

  const endBackOff = (): void => {
    cancelRetry?.();
    cancelRetry = undefined;
  };
  const resume = (): void => {
    endBackOff();
    collecting = archive?.collect();
    void wake();
  };

  return {
    wake: () => void wake(),
    resume,
    abort() {
      endBackOff();
      failures = 0;
      request?.abort();
      request = undefined;
    },
  };
}
