import { checkForm, demand, demandFunction, demandList, refusal } from '../errors/misuse';
import { createRuntime } from '../runtime/create-runtime';
import { addObserver } from '../runtime/delivery/observers';
import { demandAlive, enterPhase } from '../runtime/model/activity';
import type { BusObserver } from '../runtime/model/envelope';
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { batch } from '../runtime/publishing/batch';
import { isSensitive, peekSlot, retainedValue, slotOf } from '../runtime/publishing/slots';
import { subscribe } from '../runtime/publishing/subscribers';
import { isService } from '../service/service';
import { demandTopic, type Topic } from '../topic/topic';
import { isTopology } from '../topology/topology';
import { admit } from './admit';
import type { Bus, BusConfig } from './bus';
import { type Host, HOST } from './host';
import { launch } from './launch';
import { acquire, activate } from './leases';
import { observe } from './observe';
import { createPublisher, publishEvent } from './publisher';
import { replace } from './replace';
import { removeTopic, shutdown } from './teardown';

function demandObserver(rt: Runtime, observer: BusObserver): void {
  checkForm(() => demandFunction(observer?.onPublish, '`onPublish`'));
  demand(
    ['skip', 'redact', 'reveal'].includes(observer.sensitive ?? 'skip'),
    'An observer',
    'a sensitivity mode',
  );
  demandAlive(rt, 'addObserver');
  if (rt.observers.length >= rt.limits.observers) {
    throw refusal('limit', 'addObserver', rt.limits.observers, 'observers');
  }
}

/** The slot to read a value or a buffer from. Throws unless the topic is of this kind. */
function slotToRead(rt: Runtime, topic: Topic, subject: string, kind: 'state' | 'replay'): Slot {
  if (topic?.kind !== kind) demandTopic(topic, subject, kind);
  return peekSlot(rt, topic, subject);
}

/** Makes a bus, and checks its topologies and services. Nothing runs before `start()`. */
export function createBus(config: BusConfig = {}): Bus {
  checkForm(() => {
    demand(config && !Array.isArray(config), 'createBus()', 'an object of options');
    demandList(config.topologies, '`topologies`', isTopology, 'a topology');
    demandList(config.services, '`services`', isService, 'a service');
  });
  const rt = createRuntime(config);
  const host: Host = {
    rt,
    activations: new Map(),
    topologyCount: 0,
    unstarted: new Set(),
    launching: false,
    watchers: new Set(),
  };
  const listed = [...(config.topologies ?? []), ...(config.services ?? [])];
  for (const activation of admit(host, listed)) activation.pinned = true;

  const bus: Bus = {
    start() {
      demandAlive(rt, 'start');
      if (rt.phase === 'new') {
        enterPhase(rt, 'starting');
        launch(host);
      }
      return bus;
    },
    shutdown: () => shutdown(host),
    activate: (declaration) => activate(host, declaration),
    acquire: (declaration, options) => acquire(host, declaration, options?.grace),
    replace: (topology) => replace(host, topology),

    publish: (topic: Topic, value?: unknown) => publishEvent(rt, topic, value, 'unknown'),
    publisher: (source, options) => createPublisher(host, source, options),
    batch(fn) {
      checkForm(() => demandFunction(fn, 'batch()'));
      batch(rt, fn);
    },

    getCurrentValue: (topic) => retainedValue(slotToRead(rt, topic, 'getCurrentValue()', 'state')) as never,
    getBufferedValues: (topic) =>
      retainedValue(slotToRead(rt, topic, 'getBufferedValues()', 'replay')) as never,
    getServerValue(topic: Topic) {
      const slot = slotToRead(rt, topic, 'getServerValue()', topic?.kind === 'replay' ? 'replay' : 'state');
      return (rt.restore ? slot.serverValue : retainedValue(slot)) as never;
    },
    subscribe(topic, listener, options) {
      const { signal, once } = options ?? {};
      checkForm(() => {
        demandTopic(topic, 'subscribe()');
        demandFunction(listener, 'subscribe()');
        demand(!signal || signal.addEventListener, 'subscribe()', 'an AbortSignal');
      });
      return subscribe(rt, slotOf(rt, topic, 'subscribe()'), listener as (value: unknown) => unknown, {
        signal,
        once,
      });
    },
    observe: (topic) => observe(rt, topic),
    addObserver(observer) {
      demandObserver(rt, observer);
      return addObserver(rt, observer);
    },
    isSensitive: (topic) => isSensitive(rt, topic, 'isSensitive()'),
    removeTopic: (topic, options) => removeTopic(host, topic, options?.force),
  };
  // Not enumerable, so that logging or serialising a bus shows no payload.
  return Object.defineProperty(bus, HOST, { value: host });
}
