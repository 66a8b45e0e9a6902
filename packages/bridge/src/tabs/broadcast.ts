import { type EventTopic, service, type Service } from '@nidana/core';
import { demand, demandName, portableTopics } from '../arguments';
import { pack } from '../wire';
import { announceRelay } from './relay';
import { openTabChannel } from './tab-channel';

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

  return service(`broadcast:${name}`, { reads: topics, writes: topics }, (context) => {
    const wire = openTabChannel(context, `broadcast:${name}`);
    if (!wire) return;
    for (const topic of topics) {
      wire.admits(topic);
      context.on(topic, (value, message) => {
        // Not just this one's: two broadcasts that list one topic would pass it round for ever.
        if (message.source.startsWith('service:broadcast:')) return;
        wire.post({ type: 'message', ...pack(topic, value, message) }, topic);
      });
    }
    wire.listen((message) => {
      const parcel = message.type === 'message' && wire.unpack(message, byName);
      if (!parcel) return;
      announceRelay(parcel.correlationId);
      context.publish(byName.get(parcel.topic)!, parcel.payload, parcel);
    });
  });
}
