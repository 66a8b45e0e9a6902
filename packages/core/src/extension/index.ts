// What packages that ship services share: resets, what outlasts a service, and dev mode's warnings.
export { missed, standBy } from './legacy';
export { reseed, resetTopic } from './overwrite';
export { onReset, resetOnUserChange, resetWith, type UserTopic } from './reset-rules';
export { warnerOf } from './warnings';
