export { createNidanaPlugin, useBus } from './plugin';
export { usePublisher } from './use-publisher';
export { useTopic, useTopicEvent } from './use-topic';
export { useTopology } from './use-topology';
