import type { Bus, EventTopic, NidanaError, ReplayTopic } from '../index';

/** Publishes for a component. A late click or response after shutdown is nobody's mistake, so it is dropped. */
export function publishTo<T>(
  bus: Bus,
  source: string,
): (topic: EventTopic<T> | ReplayTopic<T>, value: T) => void {
  const publisher = bus.publisher(source);
  return (topic, value) => {
    try {
      publisher.publish(topic, value);
    } catch (error) {
      if ((error as NidanaError).code !== 'shut-down') throw error;
    }
  };
}
