import { type EventTopic, service, type Service, type ServiceContext, type Topic } from '@nidana/core';
import type { UserTopic } from '@nidana/core/extension';
import { demand, demandName, isTopic, portableTopics } from '../arguments';
import { pack, type Parcel } from '../wire';
import { EVERYBODY, tabsOfUser } from './broadcast-users';
import { findRealm } from './realm';
import { announceRelay, onAsked, type Relay } from './relay';
import { openTabChannel } from './tab-channel';

/** Which tabs {@link broadcast} reaches. */
export interface BroadcastOptions {
  /** Holds the user's id, `null` for a guest, or `undefined` while unknown. An event reaches only its user's tabs. */
  readonly user?: UserTopic;
}

function run(
  context: ServiceContext,
  name: string,
  topics: ReadonlyMap<string, Topic>,
  user: UserTopic | undefined,
): void {
  const realm = findRealm();
  if (!realm) return;
  const audience = user ? tabsOfUser(context, user) : EVERYBODY;
  // A tab without `user` would repeat anybody's event, so it is on another channel.
  const wire = openTabChannel(context, name, user && 'users:');
  context.signal.addEventListener('abort', wire.close);

  for (const topic of topics.values()) {
    wire.admits(topic);
    context.on(topic, (value, message) => {
      // An event that any broadcast has repeated is not sent on, or two broadcasts that list one topic would pass it
      // round for ever.
      if (message.source.startsWith('service:broadcast:')) return;
      const counted: Relay['counted'] = {};
      announceRelay(realm, { id: message.id, flow: message.correlationId, isRepeat: false, counted });
      const isCounted = Object.keys(counted).length > 0;
      const parcel = pack(topic, value, message);
      audience.address(parcel, (whose) =>
        wire.post({ type: 'message', ...parcel, ...whose, ...(isCounted && { counted }) }, topic),
      );
    });
  }

  let isRepeating = false;
  const repeat = (parcel: Parcel, counted: Relay['counted']): void => {
    announceRelay(realm, { id: parcel.id, flow: parcel.correlationId, isRepeat: true, counted });
    isRepeating = true;
    try {
      context.publish(topics.get(parcel.topic)!, parcel.payload, parcel);
    } finally {
      isRepeating = false;
    }
  };
  wire.listen((message) => {
    const parcel = message.type === 'message' && wire.unpack(message, topics);
    const counted = { ...(message.counted as Relay['counted'] | undefined) };
    if (parcel) audience.admit(parcel, message.user, () => repeat(parcel, counted));
  });
  onAsked(context, realm, (answer) => {
    answer.events.push(...topics.keys());
    answer.isRepeating ||= isRepeating;
  });
}

/** A service that repeats the listed events in every other tab that runs a broadcast of the same name. */
export function broadcast(
  name: string,
  eventTopics: readonly EventTopic[],
  options?: BroadcastOptions,
): Service {
  demandName(name, 'broadcast()');
  const subject = `broadcast "${name}"`;
  const byName = portableTopics(eventTopics, subject);
  const topics = [...byName.values()];
  for (const topic of topics)
    demand(
      topic.kind === 'event',
      subject,
      `event topics, and "${topic.name}" is none. Share state with syncTabs()`,
    );
  const user = options?.user;
  demand(user === undefined || isTopic(user, ['state']), subject, 'a state topic as `user`');

  const serviceName = `broadcast:${name}`;
  return service(serviceName, { reads: user ? [...topics, user] : topics, writes: topics }, (context) =>
    run(context, serviceName, byName, user),
  );
}
