import { type Topic, topology, type Topology } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { asUser, type User } from '@nidana/internal';
import { digest } from '../digest';
import type { Topics } from '../topics';
import type { Cache } from './cache';

const nothing = (): void => undefined;

/** What a cache's `owner` is for this user. A guest's cache has none. */
export function ownerOf(user: User): string | undefined {
  return user == null ? undefined : digest(typeof user + user);
}

/** Whether a cache was filled for somebody other than the user whom `value` names. */
export function isAnotherUsers(value: unknown, { owner }: Pick<Cache, 'owner'>): boolean {
  const user = asUser(value);
  return user !== undefined && owner !== undefined && owner !== ownerOf(user);
}

/**
 * Lets `hydrate` reject a view's state that was made for another user, since it can be read before the resource runs.
 */
export function snapshotGuard(user: UserTopic, cache: Topic): object {
  return {
    user,
    isForeign: (value: unknown, snapshot: (topic: Topic) => unknown) =>
      isAnotherUsers(value, {
        owner: (snapshot(cache) as Cache | undefined)?.owner ?? ownerOf(snapshot(user) as User),
      }),
  };
}

/**
 * Resets the cache and every view in the wave that shows the cache to be another user's. A server snapshot need not
 * hold the `user` topic, so only the cache can say whom it was made for.
 */
export function ownerCheck(name: string, user: UserTopic, topics: Topics): Topology {
  return topology(`${name}.owner`, ({ read, write }) => {
    write(
      topics.reset,
      read(user).withPreviousFrom(read(topics.cache), isAnotherUsers).filter(Boolean).map(nothing),
    );
  });
}
