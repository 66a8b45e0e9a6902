import {
  type Cause,
  NidanaError,
  type ReplayTopic,
  type Requestable,
  type ServiceContext,
  type StateTopic,
  structuralEquals,
  type Topic,
} from '@nidana/core';
import { onReset, resetTopic } from '@nidana/core/extension';
import { initialOf } from '../initial';
import { type Fields, openWire, pack, type Parcel, randomId } from '../wire';
import { createAnswerer } from './answer';
import { createAsker } from './ask';
import { type Backlog, BACKLOG_LIMIT, createBacklog } from './backlog';
import { createFence } from './fence';
import { holdLifeSign } from './life-sign';
import { type AnyPort, asEventTarget } from './port';
import { watchWorker } from './worker-watch';

/** What a bridge carries, each list by name. */
export interface Cargo {
  readonly send: ReadonlyMap<string, Topic>;
  readonly receive: ReadonlyMap<string, Topic>;
  readonly requests: ReadonlyMap<string, Requestable>;
}

/** Carries topics over a port until the service stops. Gives the function that takes leave of the other side. */
export function runBridge(
  context: ServiceContext,
  name: string,
  port: AnyPort,
  { send, receive, requests }: Cargo,
): () => void {
  const wire = openWire(context, asEventTarget(port), name);
  const self = randomId();
  const states = new Map<string, Parcel>();
  /** There is a backlog exactly while there is no peer. */
  let backlog: Backlog | undefined = createBacklog(states);
  let peer: unknown;

  let hasLeft = false;
  /** The replay topics that were reset while there was no peer, and the flow of the resets that the peer asks for. */
  const emptied = new Set<string>();
  const resetFlow = `reset:${self}`;
  const fence = createFence(receive);
  const takesRequests = requests.size > 0;
  const lifeSign = takesRequests ? holdLifeSign(self, context.signal) : undefined;
  const answerer = createAnswerer(context, name, wire, requests);
  const asker = createAsker(context, name, wire, requests, {
    submit: (parcel) => (backlog ? backlog.addEvent(parcel) : asker.send(parcel)),
    peerIsGone: () => disconnect(),
  });
  const welcome = (to: unknown): void => {
    const confirms = [...send.values()].some((topic) => topic.kind !== 'event' && topic.resetOn?.length);
    wire.post({
      type: 'welcome',
      from: self,
      to,
      ...(confirms && { confirms }),
      ...(takesRequests && { takesRequests }),
    });
  };

  const forward = (parcel: Parcel): void => {
    if (asker.send(parcel)) return;
    const confirm = fence.concerns(parcel);
    const isSent = wire.post(
      { type: 'message', ...parcel, ...(confirm && { confirm }) },
      send.get(parcel.topic),
    );
    if (confirm && isSent) fence.raise(parcel);
  };
  const disconnect = (isGone = true): void => {
    // A side that has only just been welcomed may have sent requests already.
    if (peer !== undefined || isGone) answerer.cancel();
    peer = undefined;
    asker.disconnect(isGone);
    backlog ??= createBacklog(states);
  };
  const connect = ({ from: to, confirms, takesRequests }: Fields): void => {
    disconnect(false);
    fence.restart(confirms === true);
    asker.connect(takesRequests === true);
    hasLeft = false;
    const waited = backlog!.contents();
    backlog = undefined;
    peer = to;
    welcome(to);
    for (const topic of emptied) wire.post({ type: 'reset', topic });
    emptied.clear();
    waited.forEach(forward);
    void lifeSign?.then((sign) => wire.post({ type: 'life-sign', from: self, ...sign }));
  };

  const forget = (topic: StateTopic | ReplayTopic, cause: Cause): void => {
    if (topic.kind === 'state') {
      backlog?.forget(topic.name, pack(topic, initialOf(topic), cause));
      // A batch may have written the topic again, and announced that already.
      const now = context.get(topic);
      if (!structuralEquals(now, initialOf(topic))) backlog?.addState(pack(topic, now, cause));
      return;
    }
    backlog?.forget(topic.name);
    // Emptying a replay topic publishes nothing, so the other side has to be told. It is not told if the resetting
    // event crosses too, since it then empties its own buffer and must keep what follows.
    const hasEvent = topic.resetOn?.some((event) => send.has(event.name) || receive.has(event.name));
    if (hasEvent || cause.correlationId === resetFlow) return;
    if (backlog) emptied.add(topic.name);
    else wire.post({ type: 'reset', topic: topic.name });
  };

  for (const topic of [...send.values(), ...receive.values()]) wire.admits(topic);
  for (const topic of send.values()) {
    if (topic.kind !== 'event') onReset(context, topic, (message) => forget(topic, message));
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
      if (message.confirm) wire.post({ type: 'confirmed', id: message.id });
      const parcel = wire.unpack(message, receive);
      if (parcel && !fence.blocks(parcel))
        context.publish(receive.get(parcel.topic)!, parcel.payload, parcel);
    } else if (type === 'request') {
      answerer.hearRequest(message);
    } else if (type === 'answer') {
      asker.hearAnswer(message);
    } else if (type === 'cancel') {
      answerer.cancel(message.id);
    } else if (type === 'life-sign') {
      if (from === peer) asker.hearLifeSign(message);
    } else if (type === 'confirmed') {
      fence.lower(message.id);
    } else if (type === 'reset') {
      const topic = receive.get(message.topic as string);
      if (topic?.kind === 'replay') resetTopic(context, topic, { id: resetFlow, correlationId: resetFlow });
    } else if (type === 'hello') {
      if (from !== peer) disconnect(false);
      welcome(from);
    } else if (type === 'welcome') {
      if (to === self && from !== peer) connect(message);
    } else if (type === 'bye' && from === peer) {
      hasLeft = true;
      disconnect();
    }
  });
  watchWorker(context, port, name, {
    isConnected: () => !backlog,
    hasLeft: () => hasLeft,
    disconnect: () => disconnect(),
    reportOnce: wire.reportOnce,
  });
  wire.post({ type: 'hello', from: self });
  return () => wire.post({ type: 'bye', from: self });
}
