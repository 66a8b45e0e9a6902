// Makes envelopes, and shows them to the observers.
import { isThenable } from '../../errors/thenable';
import { setActivity } from '../model/activity';
import type { BusObserver, Envelope } from '../model/envelope';
import { refToString } from '../model/lineage';
import type { Origin, Slot } from '../model/records';
import type { Runtime } from '../model/runtime';
import { reportFault } from './faults';

/** Makes the envelope of the message that a topic has just taken. Only an observed bus pays for this. */
export function recordEnvelope(rt: Runtime, slot: Slot, cause: Origin['cause']): void {
  const { node, topic } = slot;
  const correlationId = refToString(rt, rt.flow);
  const { id, parents } = typeof cause === 'object' ? cause : { id: cause, parents: undefined };
  const others = parents
    ?.map((flow) => refToString(rt, flow))
    .filter((flow) => flow && flow !== correlationId);
  rt.envelopes.push({
    topic,
    origin: { cause: node.cause, flow: rt.flow, inFault: rt.inFault || slot.isErrors },
    envelope: {
      id: refToString(rt, node.cause as number),
      payload: node.value,
      correlationId,
      causationId: refToString(rt, id) || null,
      parentCorrelationIds: others ? [...new Set(others)] : [],
      timestamp: rt.scheduler.now(),
      source: node.source,
      sensitive: node.secret !== undefined,
    },
  });
}

/** Shows the wave's envelopes to each observer, in order of registration. */
export function notifyObservers(rt: Runtime): void {
  setActivity(rt, 'observing');
  const { observers } = rt;
  for (const { topic, envelope, origin } of rt.envelopes.splice(0)) {
    for (const entry of observers) {
      if (rt.observers !== observers && !rt.observers.includes(entry)) continue;
      const { observer } = entry;
      const mode = envelope.sensitive ? (observer.sensitive ?? 'skip') : 'reveal';
      if (mode === 'skip') continue;
      const shown: Envelope = mode === 'redact' ? { ...envelope, payload: undefined } : envelope;
      try {
        const result: unknown = observer.onPublish(topic, shown);
        if (isThenable(result)) result.then(undefined, failure(rt, origin, envelope));
      } catch (error) {
        failure(rt, origin, envelope)(error);
      }
    }
  }
}

function failure(rt: Runtime, origin: Origin, { sensitive }: Envelope): (error: unknown) => void {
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
