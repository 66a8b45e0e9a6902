// What packages that ship services share: resets, what outlasts a service, and dev mode's warnings.
export { declarationOf } from './declaration';
export { isDerived, isRecomputed } from './derived';
export { missed, standBy } from './legacy';
export { memoryOf } from './memory';
export { awaitsOwner, isHeard } from './owner';
export { reseed, resetTopic } from './overwrite';
export { isResetSince, onReset, resetOnUserChange, resetWith, type UserTopic } from './reset-rules';
export { isTablePart, toPortable } from './portable';
export { userBefore, usersEndedBy } from './user-history';
export { warnerOf } from './warnings';
