// Makes envelopes, and shows them to the observers.
import { isThenable } from '../../errors/thenable';
import { setActivity } from '../model/activity';
import type { BusObserver, Envelope } from '../model/envelope';
import { refToString } from '../model/lineage';
import type { Origin, Slot } from '../model/records';
import { Activity, type Runtime } from '../model/runtime';
import { reportFault } from './faults';

/** Makes the envelope of the message that a topic has just taken. Only an observed bus pays for this. */
export function recordEnvelope(rt: Runtime, slot: Slot, cause: Origin['cause']): void {
  const { node } = slot;
  // The messages of a wave share their flow and their time, and one is often the cause of the next.
  const before = rt.envelopes.at(-1);
  const correlationId = before?.envelope.correlationId ?? refToString(rt, rt.flow);
  const causeId = typeof cause === 'object' ? cause.id : cause;
  rt.envelopes.push({
    slot,
    envelope: {
      id: refToString(rt, node.cause as number),
      payload: node.value,
      correlationId,
      causationId:
        before?.slot.node.cause === causeId ? before.envelope.id : refToString(rt, causeId) || null,
      parentCorrelationIds:
        typeof cause === 'object' ? cause.parents.map((flow) => refToString(rt, flow)) : [],
      timestamp: before?.envelope.timestamp ?? rt.scheduler.now(),
      source: node.source,
      sensitive: node.secret !== undefined,
    },
  });
}

/** Shows the wave's envelopes to each observer, in order of registration. */
export function notifyObservers(rt: Runtime): void {
  setActivity(rt, Activity.Observing);
  const { observers, envelopes } = rt;
  rt.envelopes = [];
  for (const { slot, envelope } of envelopes) {
    for (const entry of observers) {
      if (rt.observers !== observers && !rt.observers.includes(entry)) continue;
      const { observer } = entry;
      const mode = envelope.sensitive ? (observer.sensitive ?? 'skip') : 'reveal';
      if (mode === 'skip') continue;
      const shown: Envelope = mode === 'redact' ? { ...envelope, payload: undefined } : envelope;
      try {
        const result: unknown = observer.onPublish(slot.topic, shown);
        if (result !== undefined && isThenable(result)) result.then(undefined, failure(rt, slot, envelope));
      } catch (error) {
        failure(rt, slot, envelope)(error);
      }
    }
  }
}

function failure(rt: Runtime, { isErrors }: Slot, { id, sensitive }: Envelope): (error: unknown) => void {
  const origin = { cause: id, flow: rt.flow, inFault: rt.inFault || isErrors };
  return (error) => reportFault(rt, error, 'observer', origin, sensitive);
}

/** Adds an observer, and returns a function that removes it. A wave in progress keeps the list that it has. */
export function addObserver(rt: Runtime, observer: BusObserver): () => void {
  const entry = { observer };
  rt.observers = [...rt.observers, entry];
  return () => {
    rt.observers = rt.observers.filter((other) => other !== entry);
  };
}

/** Removes every observer. */
export function dropObservers(rt: Runtime): void {
  rt.observers = [];
}
