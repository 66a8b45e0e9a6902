// Adds and removes subscribers, and gives them their first values.
import { wholeOf } from '../../topic/topic';
import { tell } from '../delivery/delivery';
import { demandAlive } from '../model/activity';
import { enterMessage } from '../model/lineage';
import type { Message, Node, Slot, Subscriber } from '../model/records';
import type { Runtime } from '../model/runtime';
import { retainedMessages } from '../wave/retained';
import { asWave } from './dispatch';
import { sweep } from './slots';

/** How a subscription ends, and who it belongs to. */
export interface SubscriberOptions {
  readonly signal?: AbortSignal | undefined;
  /** Holds the subscription's closer while it lasts, so that a service can end all of its own at once. */
  readonly closers?: Set<() => void> | undefined;
  readonly once?: boolean | undefined;
  readonly source?: string | undefined;
  /** Called when the bus or the signal ends the subscription. */
  readonly onClose?: (error?: Error) => void;
}

/** Adds a subscriber and gives it what the topic retains. Returns a function that removes it. */
export function subscribe(
  rt: Runtime,
  slot: Slot,
  listener: (value: unknown) => unknown,
  { signal, closers, once, source = `subscriber:${wholeOf(slot.topic).name}`, onClose }: SubscriberOptions,
): () => void {
  demandAlive(rt, wholeOf(slot.topic).name);
  const unsubscribe = (): void => {
    if (!subscriber) return;
    signal?.removeEventListener('abort', onAbort);
    closers?.delete(onAbort);
    unlink(slot, subscriber);
    // Whoever keeps this function must not keep, through `next`, the subscribers that came later.
    subscriber = undefined;
    sweep(rt, slot);
  };
  const onAbort = (): void => subscriber?.close();
  const hearOnce = (value: unknown): unknown => {
    unsubscribe();
    return listener(value);
  };
  let subscriber: Subscriber | undefined = {
    listener: once ? hearOnce : listener,
    since: rt.lastId,
    previous: slot.lastSubscriber,
    next: undefined,
    source,
    closers,
    close(error) {
      unsubscribe();
      onClose?.(error);
    },
  };
  signal?.addEventListener('abort', onAbort);
  closers?.add(onAbort);
  if (slot.lastSubscriber) slot.lastSubscriber.next = subscriber;
  else slot.firstSubscriber = subscriber;
  slot.lastSubscriber = subscriber;

  if (signal?.aborted) onAbort();
  else if (slot.topic.kind !== 'event') welcome(rt, slot, subscriber);
  return unsubscribe;
}

// `next` stays, so that a delivery that stands on this subscriber can go on.
function unlink(slot: Slot, subscriber: Subscriber): void {
  if (subscriber.previous) subscriber.previous.next = subscriber.next;
  else slot.firstSubscriber = subscriber.next;
  if (subscriber.next) subscriber.next.previous = subscriber.previous;
  else slot.lastSubscriber = subscriber.previous;
  subscriber.listener = subscriber.previous = undefined;
}

function welcome(rt: Runtime, slot: Slot, subscriber: Subscriber): void {
  // A subscriber that has to wait hears a state topic's value as it is by then, and a buffer as it is now.
  // Before start(), only hydration can fill a buffer.
  const buffered = slot.isState || rt.phase === 'new' ? undefined : retainedMessages(slot);
  const greet = (): void => {
    let messages: Message[] = buffered ?? retainedMessages(slot);
    if (slot.isState) subscriber.since = rt.lastId;
    else messages = messages.filter(({ id }) => id <= subscriber.since);
    for (const { value, id, flow, source } of messages) {
      enterMessage(rt, id, flow, source, rt.inFault);
      tell(rt, slot, subscriber, value);
    }
  };
  whenConnected(rt, slot.node, greet);
}

/** Runs `greet` now, or, while topologies wait to be connected, once they have given the topic its value. */
export function whenConnected(rt: Runtime, node: Node, greet: () => void): void {
  if (rt.greetings) rt.greetings.push({ node, greet });
  else asWave(rt, greet);
}

/** Makes new subscribers wait for their first values. */
export function holdGreetings(rt: Runtime): void {
  rt.greetings ??= [];
}

/** Runs `connect`, and then gives the subscribers that waited their first values, upstream topics first. */
export function greetAfter(rt: Runtime, connect: (rt: Runtime) => void): void {
  const greetings = rt.greetings ?? [];
  rt.greetings = undefined;
  connect(rt);
  rt.views?.refresh(greetings);
  for (const { greet } of greetings.sort((a, b) => a.node.rank - b.node.rank)) greet();
}

/** Ends every subscription to a topic. */
export function closeSubscribers(slot: Slot, error?: Error): void {
  for (let subscriber = slot.firstSubscriber; subscriber; subscriber = subscriber.next) {
    if (subscriber.listener) subscriber.close(error);
  }
}
