import type { Parcel } from '../wire';

/** How many events wait for the other side. */
export const BACKLOG_LIMIT = 10_000;

/** What waits until the other side listens: events in order, and each state as it was between them. */
export interface Backlog {
  addState(parcel: Parcel): void;
  /** Gives false if there is no room. */
  addEvent(parcel: Parcel): boolean;
  /**
   * Drops what waits of a topic that has been reset. For a state topic, `initial` is sent first, so that the waiting
   * events find a value.
   */
  forget(topic: string, initial?: Parcel): void;
  /** Everything that waits, in the order to send it. */
  contents(): Parcel[];
}

/** Makes a backlog that starts from the current values of the state topics. */
export function createBacklog(current: ReadonlyMap<string, Parcel>): Backlog {
  let ordered: Parcel[] = [];
  const states = new Map(current);
  let events = 0;
  return {
    addState(parcel) {
      states.delete(parcel.topic);
      states.set(parcel.topic, parcel);
    },
    addEvent(parcel) {
      if (events === BACKLOG_LIMIT) return false;
      events++;
      ordered.push(...states.values(), parcel);
      states.clear();
      return true;
    },
    forget(topic, initial) {
      const others = ordered.filter((parcel) => parcel.topic !== topic);
      if (!initial) events -= ordered.length - others.length;
      ordered = initial ? [initial, ...others] : others;
      states.delete(topic);
    },
    contents: () => [...ordered, ...states.values()],
  };
}
