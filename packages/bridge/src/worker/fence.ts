import type { Topic } from '@nidana/core';
import type { Parcel } from '../wire';

/**
 * Keeps old values out of the received topics that an event has reset here. The other side goes on sending them until
 * it has the event too, so they are dropped until it confirms that.
 */
export interface Fence {
  /** Starts afresh with a new peer. One that does not confirm events, as an older release, is never waited for. */
  restart(peerConfirms: boolean): void;
  /** Whether the peer is to confirm this event. */
  concerns(event: Parcel): boolean;
  raise(event: Parcel): void;
  lower(eventId: unknown): void;
  blocks(parcel: Parcel): boolean;
}

/** Makes the fence of these received topics. */
export function createFence(received: ReadonlyMap<string, Topic>): Fence {
  /** Under the name of each blocked topic, the id of the last event that reset it. */
  const awaited = new Map<string, string>();
  let isOn = false;
  const resetBy = (event: Parcel): Topic[] =>
    [...received.values()].filter(
      (topic) => topic.kind !== 'event' && topic.resetOn?.some(({ name }) => name === event.topic),
    );
  return {
    restart(peerConfirms) {
      isOn = peerConfirms;
      awaited.clear();
    },
    concerns: (event) => isOn && resetBy(event).length > 0,
    raise: (event) => resetBy(event).forEach(({ name }) => awaited.set(name, event.id)),
    lower: (eventId) => awaited.forEach((id, name) => id === eventId && awaited.delete(name)),
    blocks: ({ topic }) => awaited.has(topic),
  };
}
