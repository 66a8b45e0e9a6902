export type { Difference, Unchecked } from './replay/findings';
export { replay, type Replay, type ReplayOptions } from './replay/replay';
export { createTestBus, type TestBus } from './test-bus';
