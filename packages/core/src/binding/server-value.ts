import type { Bus, StateTopic } from '../index';
import { initialValue, wholeOf } from '../topic/topic';
import type { RetainedTopic } from './read';
import { runtimeOf } from './runtime-of';

/**
 * The value that a server has rendered for a topic. Without a snapshot, that is taken to be the initial value of a
 * state that no message has written, even if a service such as `persist` has restored another in the browser.
 */
export function readServerTopic(bus: Bus, topic: RetainedTopic): unknown {
  const value = bus.getServerValue(topic as StateTopic);
  const rt = runtimeOf(bus);
  const unwritten = !rt?.restore && rt?.slots.get(wholeOf(topic).name)?.node.wave === 0;
  return unwritten && topic.kind === 'state' ? initialValue(topic) : value;
}
