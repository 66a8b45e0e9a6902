import type { Cause, ServiceContext } from '@nidana/core';
import { type OpenTrace, traceCall } from '@nidana/core/extension';
import { abortWith, throwIfAborted } from '@nidana/internal';
import { withDeadline } from '../deadline';
import { judgeAnswer } from './answer';
import type { Lane } from './lane';
import type { OutboxOptions } from './options';
import { judgeError, type Outcome } from './outcome';
import type { Entry } from './queue';

const SEND_DEADLINE_MS = 30_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;

/** Sends the current user's queue, one batch at a time. */
export interface Courier {
  /** Sends what waits, unless it is doing so or backing off. */
  readonly wake: () => void;
  /** Ends the back-off but not a `Retry-After`, looks for events that other pages have left, and sends. */
  readonly resume: () => void;
  /** Aborts the batch on its way, and forgets the failures so far. */
  readonly abort: () => void;
}

// The random part keeps all clients from returning at once after an outage.
function backOff(failures: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), LONGEST_RETRY_MS) * (1 - Math.random() / 4);
}

/**
 * Makes the courier of one outbox. `currentLane` gives nothing while the user is unknown. `onFailure` hears of each
 * refusal, and of the first of a run of failures.
 */
export function createCourier(
  context: ServiceContext,
  { send, online, batchSize = 50 }: OutboxOptions,
  currentLane: () => Lane | undefined,
  onFailure: (outcome: Outcome, batch: readonly Entry[], cause: Cause | undefined) => void,
): Courier {
  const { get, scheduler, signal: stopped } = context;
  let busy = false;
  let failures = 0;
  let cancelRetry: (() => void) | undefined;
  /** Set while the wait that the server has asked for lasts. Unlike the back-off, `resume` does not end it. */
  let cancelAskedWait: (() => void) | undefined;
  let request: AbortController | undefined;
  /** The span of the batch on its way, if the bus is traced. */
  let trace: OpenTrace | undefined;

  const laneWithWork = (): Lane | undefined => {
    const lane =
      !stopped.aborted && !cancelRetry && !cancelAskedWait && get(online) ? currentLane() : undefined;
    return lane?.queue.size() ? lane : undefined;
  };

  const attempt = (batch: readonly Entry[], signal: AbortSignal): Promise<Outcome> => {
    // A `send` that ignores its signal must not go on to read the next user's token.
    const getUnlessAborted: typeof get = (topic) => {
      throwIfAborted(signal);
      return get(topic);
    };
    const events = batch.map(({ event }) => event);
    // A batch belongs to a flow only if all its events do. Otherwise its trace links to theirs.
    const flows = [...new Set(batch.flatMap(({ cause }) => cause?.correlationId || []))];
    const correlationId = flows.length === 1 && batch.every(({ cause }) => cause) ? flows[0] : undefined;
    const cause = { id: correlationId ?? '', correlationId: correlationId ?? '' };
    trace = traceCall(context, cause, signal, correlationId ? undefined : flows);
    const call = (): unknown =>
      send(events, { signal, get: getUnlessAborted, correlationId, '~trace': trace });
    return judgeAnswer(trace ? trace.run(call) : call(), signal);
  };

  const sendBatch = async ({ queue }: Lane): Promise<void> => {
    const batch = queue.first(batchSize);
    const controller = (request = new AbortController());
    const outcome = await withDeadline(scheduler, SEND_DEADLINE_MS, controller, (signal) =>
      attempt(batch, signal),
    ).catch(judgeError);
    if (outcome.kind !== 'delivered')
      trace?.reject(
        outcome.error ?? new Error(`The batch was not delivered: ${outcome.why ?? outcome.kind}.`),
      );
    trace?.resolve();
    if (request !== controller) return;
    request = undefined;

    // A message has one cause, so what follows a batch of several flows joins that of its newest event.
    const cause = batch.findLast((entry) => entry.cause)?.cause;
    failures = outcome.kind === 'failed' ? failures + 1 : 0;
    if (outcome.kind === 'failed') {
      const asked = Math.min(outcome.waitMs ?? 0, LONGEST_RETRY_AFTER_MS);
      if (asked > 0) cancelAskedWait = scheduler.schedule(endAskedWait, asked);
      cancelRetry = scheduler.schedule(resume, Math.max(backOff(failures), asked));
    } else {
      queue.remove(batch, cause);
    }
    if (outcome.kind === 'refused' || failures === 1) onFailure(outcome, batch, cause);
  };

  const wake = async (): Promise<void> => {
    if (busy) return;
    busy = true;
    // The events of one turn share a batch.
    await Promise.resolve();
    for (let lane = laneWithWork(); lane; lane = laneWithWork()) {
      await lane.save();
      // Nothing may be awaited between this check and `send`, or the user could change in between.
      if (laneWithWork() === lane && !lane.isCollecting()) await sendBatch(lane);
    }
    busy = false;
  };

  const endBackOff = (): void => {
    cancelRetry?.();
    cancelRetry = undefined;
  };
  const endAskedWait = (): void => {
    cancelAskedWait = undefined;
    void wake();
  };
  const resume = (): void => {
    endBackOff();
    if (!stopped.aborted) currentLane()?.collect();
    void wake();
  };

  return {
    wake: () => void wake(),
    resume,
    abort() {
      endBackOff();
      cancelAskedWait?.();
      cancelAskedWait = undefined;
      failures = 0;
      const aborted = request;
      request = undefined;
      if (aborted) abortWith(aborted);
    },
  };
}
