import { type EventTopic, eventTopic, type StateTopic, topology, type Topology } from '@nidana/core';

/** An event with the value that `user` had at the end of its wave. A change of user alone has no `event`. */
export interface Stamped {
  readonly user: unknown;
  readonly event?: { readonly topic: string; readonly payload: unknown };
}

/** A topology that puts each event and each change of user on one topic. */
export interface Stamper {
  readonly stamped: EventTopic<Stamped>;
  readonly topology: Topology;
}

/**
 * Makes the stamper of an outbox. A subscriber of `user` would not do: in a `bus.batch` it hears only the last
 * user, and within a wave it may hear an event before the user that the same wave sets.
 */
export function createStamper(name: string, topics: readonly EventTopic[], user: StateTopic): Stamper {
  const stamped = eventTopic<Stamped>({ name: `${name}.outbox-stamped`, sensitive: true, internal: true });
  return {
    stamped,
    topology: topology(`outbox-stamper:${name}`, ({ read, write }) => {
      const users = read(user);
      write(
        stamped,
        users.map((user) => ({ user })),
      );
      for (const topic of topics) {
        const stamp = (payload: unknown, user: unknown): Stamped => ({
          user,
          event: { topic: topic.name, payload },
        });
        write(stamped, read(topic).withLatestFrom(users, stamp));
      }
    }),
  };
}
