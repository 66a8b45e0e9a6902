import { NidanaError, service, type Service, type ServiceContext, type Topic } from '@nidana/core';
import { demand, demandName, portableTopics } from '../arguments';
import { type BridgePort, listenTo, openWire, pack, type Parcel, randomId } from '../wire';
import { type Backlog, BACKLOG_LIMIT, createBacklog } from './backlog';
import { demandPort, makePort } from './port';

/** What a {@link bridge} carries, and where to. */
export interface BridgeOptions {
  /**
   * A `Worker`, a worker's own scope or a `MessagePort`, which the bridge leaves open. Or a function that makes
   * one when the service starts; a worker made that way ends with the service.
   */
  readonly port: BridgePort | (() => BridgePort | undefined);
  /** The topics that go to the other side. */
  readonly send?: readonly Topic[];
  /** The topics that come from it. The bridge owns the state topics among them. */
  readonly receive?: readonly Topic[];
}

type Topics = ReadonlyMap<string, Topic>;

function run(
  context: ServiceContext,
  name: string,
  port: BridgePort,
  send: Topics,
  receive: Topics,
): () => void {
  const wire = openWire(context, port, name);
  const self = randomId();
  const states = new Map<string, Parcel>();
  /** There is a backlog exactly while there is no peer. */
  let backlog: Backlog | undefined = createBacklog(states);
  let peer: unknown;

  const forward = (parcel: Parcel): void => wire.post({ type: 'message', ...parcel }, send.get(parcel.topic));
  const disconnect = (): void => {
    peer = undefined;
    backlog ??= createBacklog(states);
  };
  const connect = (to: unknown): void => {
    disconnect();
    const waited = backlog!.contents();
    backlog = undefined;
    peer = to;
    wire.post({ type: 'welcome', from: self, to });
    waited.forEach(forward);
  };

  for (const topic of [...send.values(), ...receive.values()]) wire.admits(topic);
  for (const topic of send.values()) {
    context.on(topic, (value, message) => {
      if (message.source === `service:${name}` || !wire.admits(topic)) return;
      const parcel = pack(topic, value, message);
      if (topic.kind === 'state') states.set(topic.name, parcel);
      if (!backlog) forward(parcel);
      else if (topic.kind === 'state') backlog.addState(parcel);
      else if (!backlog.addEvent(parcel)) {
        const problem = `${BACKLOG_LIMIT} events wait for the other side of "${name}", and later ones are dropped.`;
        wire.reportOnce(new NidanaError('limit', `${problem} Start a bridge of the same name there.`));
      }
    });
  }

  // A port can keep a hello until long after its sender has gone. Only a welcome that names this run shows
  // that somebody is listening.
  wire.listen((message) => {
    const { type, from, to } = message;
    if (type === 'message') {
      const parcel = wire.unpack(message, receive);
      if (parcel) context.publish(receive.get(parcel.topic)!, parcel.payload, parcel);
    } else if (type === 'hello') {
      if (from !== peer) disconnect();
      wire.post({ type: 'welcome', from: self, to: from });
    } else if (type === 'welcome') {
      if (to === self && from !== peer) connect(from);
    } else if (type === 'bye' && from === peer) {
      disconnect();
    }
  });
  // A worker whose script does not load says nothing else.
  listenTo(context, port, 'error', (event) => {
    const detail = (event as Partial<ErrorEvent>).message ?? 'Its script did not load.';
    if (backlog) wire.reportOnce(new Error(`A worker failed before "${name}" was connected. ${detail}`));
  });
  wire.post({ type: 'hello', from: self });
  return () => wire.post({ type: 'bye', from: self });
}

/** A service that carries the listed topics between this bus and a bridge of the same name behind `port`. */
export function bridge(name: string, options: BridgeOptions): Service {
  demandName(name, 'bridge()');
  const subject = `bridge "${name}"`;
  const { port, send = [], receive = [] } = options ?? {};
  if (typeof port !== 'function') demandPort(port, subject);
  const sent = portableTopics(send, `\`send\` of ${subject}`);
  const received = portableTopics(receive, `\`receive\` of ${subject}`);
  for (const topic of sent.values()) {
    const need = `"${topic.name}" in \`send\` or in \`receive\`, not in both: a state topic has one owner`;
    demand(topic.kind !== 'state' || !received.has(topic.name), subject, need);
  }
  const serviceName = `bridge:${name}`;
  return service(serviceName, { reads: [...sent.values()], writes: [...received.values()] }, (context) => {
    if (typeof port !== 'function') return run(context, serviceName, port, sent, received);
    const own = makePort(port, subject);
    if (!own) return undefined;
    const leave = run(context, serviceName, own, sent, received);
    return () => {
      leave();
      (own as Partial<Worker>).terminate?.();
    };
  });
}
