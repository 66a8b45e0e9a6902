import type { Cause, ServiceContext, StateTopic } from '@nidana/core';
import type { Realm } from './realm';
import { remember } from './recent';
import { onRelay, type Relay } from './relay';

/** When `persist` restores a value, the correlation id starts with this. */
const RESTORE_FLOW = 'restore:';

/** How a change of the topic is related to a broadcast event. */
export interface Relayed {
  /** The event happened in another tab, and this tab has repeated it. */
  readonly isRepeat: boolean;
  /** A name for the change that is the same in every tab, so that it is counted once. */
  readonly event?: string;
  /** The tab where the event happened sends this change as its own write, before or after the event. */
  readonly counted?: Relay['counted'][string] | undefined;
}

/** Tells what has caused a change of the topic. Each question is asked once for a change. */
export interface Causes {
  /** Only the first change in a restore's flow is the restore. The others are reactions to it. */
  isRestore(flow: string): boolean;
  /** Whether the flow is that of an event which happened in another tab. */
  isRepeat(flow: string): boolean;
  relayOf(flow: string): Relayed;
}

/** The digest of an entry that passes into a user's, such as the guests', if the flow is the restore that brings it. */
export function passingEntryIn(flow: string): string | undefined {
  return (flow.startsWith(RESTORE_FLOW) && flow.split(':')[2]) || undefined;
}

/** Whether one message of a bus came after another. An id ends in a number that counts up. */
export function isLater({ id }: Pick<Cause, 'id'>, other: Pick<Cause, 'id'>): boolean {
  const [[bus, mine], [otherBus, theirs]] = [id.split('-'), other.id.split('-')];
  return bus === otherBus && Number(mine) > Number(theirs);
}

/** Follows this tab's broadcasts. `countedAs` says whether and when the topic's change by an event is sent. */
export function watchCauses(
  context: ServiceContext,
  realm: Realm,
  topic: StateTopic,
  countedAs: (relay: Relay) => Relayed['counted'],
): Causes {
  let restores: readonly string[] = [];
  let relay: Relay | undefined;
  let changes = 0;

  onRelay(context, realm, (next) => {
    // Two broadcasts may list one event.
    if (next.id !== relay?.id) changes = 0;
    relay = next;
    const counted = !next.isRepeat && countedAs(next);
    if (counted) next.counted[topic.name] = counted;
  });

  return {
    isRestore(flow) {
      if (!flow.startsWith(RESTORE_FLOW) || restores.includes(flow)) return false;
      restores = remember(restores, flow);
      return true;
    },
    isRepeat: (flow) => relay?.flow === flow && relay.isRepeat,
    relayOf(flow) {
      if (relay?.flow !== flow) return { isRepeat: false };
      const { id, isRepeat, counted } = relay;
      changes++;
      return {
        isRepeat,
        event: `${id}:${changes}`,
        counted: isRepeat && changes === 1 ? counted[topic.name] : undefined,
      };
    },
  };
}
