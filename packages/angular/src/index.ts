export { BUS, injectBus, provideNidana } from './bus';
export { injectPublisher } from './inject-publisher';
export { injectTopic, onTopicEvent } from './inject-topic';
export { injectTopology } from './inject-topology';
export { observeTopic } from './observe-topic';
export { provideNidanaModule } from './route-scope';
export { TopicPipe } from './topic-pipe';
