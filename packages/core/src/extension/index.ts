// What packages that ship services share: resets, requests, what outlasts a service, and dev mode's warnings.
export type { Call } from '../request/calls';
export { requestableTopic } from '../request/request-topic';
export type { OpenTrace, TraceContext } from '../service/traced';
export type { BusTracer, SpanDetails, SpanSubject, TracerSpan } from '../tracing/bus-tracer';
export { declarationOf } from './declaration';
export { isDerived, isRecomputed } from './derived';
export { missed, standBy } from './legacy';
export { memoryOf } from './memory';
export { awaitsOwner, isHeard } from './owner';
export { reseed, resetTopic } from './overwrite';
export { holdSettled, standIn, takeCalls } from './requests';
export { isResetSince, onReset, resetOnUserChange, resetWith, type UserTopic } from './reset-rules';
export { isTablePart, toPortable } from './portable';
export { Rows } from './rows';
export { selectionOf } from './selection';
export { attachTracer, declarationKeysOf, traceCall } from './tracing';
export { userBefore, usersEndedBy } from './user-history';
export { warnerOf } from './warnings';
