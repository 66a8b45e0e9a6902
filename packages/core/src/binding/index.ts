// What the framework bindings share. A binding for another framework needs only this and the public API.
export { whileBusy } from '../request/settled';
export { demandBus, demandProvided } from './demand-bus';
export { followMessages, followValue, type Follower, subscribeToValue } from './follow';
export { type MaybeGetter, toValue } from './getter';
export { publishTo } from './publish';
export {
  type Equals,
  nextSelection,
  readTopic,
  type RetainedTopic,
  selectFrom,
  type Selected,
  type ValueOf,
} from './read';
export type { Together } from './refresh';
export { reportFailure } from './report-failure';
export { createRequester, type Requester, type RequestState, type Send } from './requester';
export { afterTakeover, createScope, type Declaration, type ScopeHolder, type WaitingScopes } from './scope';
export { readServerTopic } from './server-value';
export { snapshot } from './snapshot';
export { wrapTimers } from './timers';
export {
  fieldsOf,
  keptView,
  type ShownView,
  showView,
  type UseViewOptions,
  type Viewable,
  type ViewField,
  viewOrIdle,
} from './view';
