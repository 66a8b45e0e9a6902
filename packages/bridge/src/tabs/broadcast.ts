import { type EventTopic, service, type Service, type ServiceContext, type Topic } from '@nidana/core';
import { demand, demandName, portableTopics } from '../arguments';
import { pack } from '../wire';
import { findRealm } from './realm';
import { announceRelay, onAsked, type Relay } from './relay';
import { openTabChannel } from './tab-channel';

function run(context: ServiceContext, name: string, topics: ReadonlyMap<string, Topic>): void {
  const realm = findRealm();
  if (!realm) return;
  const wire = openTabChannel(context, name);
  context.signal.addEventListener('abort', wire.close);

  for (const topic of topics.values()) {
    wire.admits(topic);
    context.on(topic, (value, message) => {
      // Not just this one's: two broadcasts that list one topic would pass it round for ever.
      if (message.source.startsWith('service:broadcast:')) return;
      const counted: Relay['counted'] = {};
      announceRelay(realm, { id: message.id, flow: message.correlationId, isRepeat: false, counted });
      const isCounted = Object.keys(counted).length > 0;
      wire.post({ type: 'message', ...pack(topic, value, message), ...(isCounted && { counted }) }, topic);
    });
  }

  let isRepeating = false;
  wire.listen((message) => {
    const parcel = message.type === 'message' && wire.unpack(message, topics);
    if (!parcel) return;
    const counted = { ...(message.counted as Relay['counted'] | undefined) };
    announceRelay(realm, { id: parcel.id, flow: parcel.correlationId, isRepeat: true, counted });
    isRepeating = true;
    try {
      context.publish(topics.get(parcel.topic)!, parcel.payload, parcel);
    } finally {
      isRepeating = false;
    }
  });
  onAsked(context, realm, (answer) => {
    answer.events.push(...topics.keys());
    answer.isRepeating ||= isRepeating;
  });
}

/** A service that repeats the listed events in every other tab that runs a broadcast of the same name. */
export function broadcast(name: string, eventTopics: readonly EventTopic[]): Service {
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

  const serviceName = `broadcast:${name}`;
  return service(serviceName, { reads: topics, writes: topics }, (context) =>
    run(context, serviceName, byName),
  );
}
