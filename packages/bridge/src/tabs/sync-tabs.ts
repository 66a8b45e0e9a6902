import { type EventTopic, service, type Service, type StateTopic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { demand, isTopic, portableTopics } from '../arguments';
import { findRealm } from './realm';
import { runSync } from './run-sync';

/** The options of {@link syncTabs}. */
export interface SyncTabsOptions<T> {
  /** An event that brings another tab's value. In the topic's owner, reduce it by replacing the state. */
  readonly received: EventTopic<T>;
  /**
   * Combines writes that overlap. `mine` and `theirs` were both made from `base`, in this tab and in another. Without
   * it, the last write wins.
   */
  merge?(this: void, base: T, mine: T, theirs: T): T;
  /** Holds the user's id, `null` for a guest, or `undefined` while unknown. Only tabs of one user share a value. */
  readonly user?: UserTopic;
}

/** A service that keeps a state topic equal in all tabs. */
export function syncTabs<T>(topic: StateTopic<T>, options: SyncTabsOptions<NoInfer<T>>): Service {
  demand(isTopic(topic, ['state']), 'syncTabs()', 'a state topic. Share events with broadcast()');
  const subject = `syncTabs() of "${topic.name}"`;
  const { received, merge, user } = options ?? {};
  demand(isTopic(received, ['event']), subject, '`received`, an event topic that the owner reduces');
  demand(merge === undefined || typeof merge === 'function', subject, 'a function as `merge`');
  demand(user === undefined || isTopic(user, ['state']), subject, 'a state topic as `user`');
  demand(user?.name !== topic.name, subject, 'a `user` other than the topic itself');
  portableTopics([topic, received], subject);
  const name = `sync-tabs:${topic.name}`;
  const reads = [topic, received, ...(user ? [user] : []), ...(topic.resetOn ?? [])];
  return service(name, { reads, writes: [received] }, (context) => {
    const realm = findRealm();
    if (realm) runSync(context, realm, { name, topic, received, merge, user });
  });
}
