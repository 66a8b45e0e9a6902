// What the framework bindings share. It uses only the public API, so a binding for another framework can too.
export { demandBus } from './demand-bus';
export { followMessages, followValue, type Follower } from './follow';
export { type MaybeGetter, toValue } from './getter';
export { publishTo } from './publish';
export { type Equals, readTopic, type RetainedTopic, selectFrom, type ValueOf } from './read';
export { createScope, type Declaration, type ScopeHolder, type WaitingScopes } from './scope';
export { snapshot } from './snapshot';
