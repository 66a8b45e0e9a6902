// A fault reaches `appErrors` a microtask after `onError`. A log that is exported in between has to have it too.
import { idOf, refToString } from '../runtime/model/lineage';
import type { Origin } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { type AppError, appErrors } from '../topic/app-errors';
import type { Wave } from './notes';
import type { RecordedMessage } from './recording';

/** The faults of one bus that are no messages yet. */
export class WaitingFaults {
  private readonly messages: RecordedMessage[] = [];
  private count = 0;

  constructor(private readonly rt: Runtime) {}

  /** Makes the message that a fault is about to become, unless it will not be published. */
  add(fault: AppError, { cause, flow, inFault }: Origin, sensitive: boolean): RecordedMessage | undefined {
    if (inFault) return undefined;
    const id = `fault-${++this.count}`;
    const message: RecordedMessage = {
      id,
      payload: sensitive ? undefined : fault,
      correlationId: refToString(this.rt, flow) || id,
      causationId: refToString(this.rt, typeof cause === 'string' ? cause : idOf(cause)) || null,
      parentCorrelationIds: [],
      timestamp: this.rt.scheduler.now(),
      source: 'bus',
      sensitive,
      topic: appErrors.name,
      kind: 'event',
      internal: false,
      before: undefined,
    };
    this.messages.push(message);
    return message;
  }

  /** Drops the oldest fault if this is the message that it has become. They are published in order. */
  noteMessage({ topic, source }: RecordedMessage): void {
    if (source === 'bus' && topic === appErrors.name) this.messages.shift();
  }

  /** The faults as the last wave of a log, or none. */
  toWaves(): Wave[] {
    return this.messages.length > 0
      ? [{ messages: [...this.messages], notes: [{ type: 'unfinished' }] }]
      : [];
  }
}
