import type { Bus, StateTopic } from '../index';
import { initialValue, wholeOf } from '../topic/topic';
import type { RetainedTopic } from './read';
import { runtimeOf } from './settled';

/**
 * What a server has rendered for a topic. Without a snapshot, a state that no message has written is taken to have
 * had its initial value there, whatever a service such as `persist` has seeded it with here.
 */
export function readServerTopic(bus: Bus, topic: RetainedTopic): unknown {
  const value = bus.getServerValue(topic as StateTopic);
  const rt = runtimeOf(bus);
  const unwritten = !rt?.restore && rt?.slots.get(wholeOf(topic).name)?.node.wave === 0;
  return unwritten && topic.kind === 'state' ? initialValue(topic) : value;
}
