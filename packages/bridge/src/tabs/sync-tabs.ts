import {
  type EventTopic,
  service,
  type Service,
  type ServiceContext,
  type StateTopic,
  structuralEquals,
} from '@nidana/core';
import { demand, isTopic, portableTopics } from '../arguments';
import { listenTo, pack, type Parcel, randomId } from '../wire';
import { onRead, onRelay } from './relay';
import { createReplica, type Replica } from './replica';
import { isStamp } from './stamp';
import { openTabChannel } from './tab-channel';

/** How {@link syncTabs} reaches the topic's owner. */
export interface SyncTabsOptions<T> {
  /** Carries another tab's value. The owner reduces it by replacing the state. */
  readonly received: EventTopic<T>;
}

/** How the flow begins in which `persist` publishes `restored`. */
const RESTORE_FLOW = 'restore:';

function isInitial<T>({ initial }: StateTopic<T>, value: T): boolean {
  return structuralEquals(value, typeof initial === 'function' ? (initial as () => T)() : initial);
}

function run<T>(context: ServiceContext, name: string, topic: StateTopic<T>, received: EventTopic<T>): void {
  const wire = openTabChannel(context, name);
  if (!wire) return;
  const expected = new Map([[topic.name, topic]]);
  let replica: Replica<T> | undefined;
  /** The last `received`, and the state that its wave left. Hearing that again is no write. */
  let echo: { readonly flow: string; readonly payload: T; readonly state: T } | undefined;
  /** Only the first change in such a flow is the restore; the others are reactions to it. */
  const restores = new Set<string>();
  const isRestore = (flow: string): boolean =>
    flow.startsWith(RESTORE_FLOW) && !restores.has(flow) && Boolean(restores.add(flow));

  let relayedFlow: string | undefined;
  onRelay(context, (flow) => (relayedFlow = flow));
  onRead(context, topic, (found) => replica?.read(found));

  const announce = (type: 'hello' | 'state'): void => wire.post({ type, ...replica!.winner }, topic);
  const apply = (): void => context.publish(received, replica!.winner.payload, replica!.winner);

  context.on(received, (value, { source, correlationId }) => {
    if (source !== `service:${name}`) return;
    echo = { flow: correlationId, payload: value, state: context.get(topic) };
    isRestore(correlationId);
    // It had to wait on the bus, and a write that came before it has won in the meantime.
    if (!Object.is(value, replica!.winner.payload)) apply();
  });

  context.on(topic, (value, message) => {
    // An owner that is a service writes the payload only in a later wave.
    const isEcho =
      echo?.flow === message.correlationId &&
      (Object.is(echo.state, value) || structuralEquals(echo.payload, value));
    echo = undefined;
    if (isEcho) return;
    const parcel = pack(topic, value, message);
    if (!replica) {
      replica = createReplica(parcel, isInitial(topic, value), randomId(), context.scheduler.now);
      return announce('hello');
    }
    if (message.correlationId === relayedFlow) replica.follow(parcel);
    else if (!isRestore(message.correlationId)) replica.write(parcel);
    else if (!replica.restore(parcel)) return apply();
    else if (replica.reinstate()) apply();
    announce('state');
  });

  wire.listen((message) => {
    const { type, stamp } = message;
    if (!replica || !isStamp(stamp) || (type !== 'hello' && type !== 'state')) return;
    const parcel = wire.unpack(message, expected) as Parcel<T> | undefined;
    if (type === 'hello') replica.meet(stamp);
    if (parcel && replica.receive({ ...parcel, stamp })) return apply();
    const reinstated = replica.reinstate();
    if (reinstated) apply();
    if (reinstated || type === 'hello') announce('state');
  });

  // A page in the back-forward cache hears nothing.
  listenTo(
    context,
    window,
    'pageshow',
    (event) => (event as PageTransitionEvent).persisted && announce('hello'),
  );
}

/** A service that keeps a state topic equal in all tabs. The last write wins. */
export function syncTabs<T>(topic: StateTopic<T>, options: SyncTabsOptions<NoInfer<T>>): Service {
  demand(isTopic(topic, ['state']), 'syncTabs()', 'a state topic. Share events with broadcast()');
  const subject = `syncTabs() of "${topic.name}"`;
  const received = options?.received;
  demand(isTopic(received, ['event']), subject, '`received`, an event topic that the owner reduces');
  portableTopics([topic, received], subject);
  const name = `sync-tabs:${topic.name}`;
  return service(name, { reads: [topic, received], writes: [received] }, (context) =>
    run(context, name, topic, received),
  );
}
