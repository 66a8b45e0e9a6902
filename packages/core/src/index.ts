export type { ActivationHandle, Bus, BusConfig, Publisher } from './bus/bus';
export { createBus } from './bus/create-bus';
export { NidanaError, type NidanaErrorCode } from './errors/nidana-error';
export { request } from './request/request';
export { requestTopic } from './request/request-topic';
export { settled } from './request/settled';
export type { Diagnostic, Limits } from './runtime/model/config';
export type { BusObserver, Envelope } from './runtime/model/envelope';
export type { Cause, HandleOptions, ServiceContext, ServiceMessage } from './service/context';
export type { FlowContext } from './service/traced';
export { service, type Service, type ServiceOptions } from './service/service';
export { createTable } from './table/table';
export { tableTopic, type TableTopic, type TableTopicOptions } from './table/table-topic';
export { type AppError, appErrors } from './topic/app-errors';
export { parsePayload } from './topic/parse-payload';
export type { AnyRequest, Requestable, RequestOptions, RequestTopic } from './topic/requestable';
export { structuralEquals } from './topic/structural-equals';
export type { RowChange, Table } from './topic/table-value';
export {
  eventTopic,
  type EventTopic,
  replayTopic,
  type ReplayTopic,
  stateTopic,
  type StateTopic,
  type StateTopicOptions,
  type Topic,
  type TopicOptions,
} from './topic/topic';
export {
  concatMap,
  type Effect,
  type EffectContext,
  type EffectOptions,
  exhaustMap,
  mergeMap,
  switchMap,
} from './topology/operators/effects';
export type { KeyOption } from './topology/operators/define-operator';
export { buffer, debounce, delay, sample, throttle } from './topology/operators/time';
export { timeout } from './topology/operators/timeout';
export { combine, merge } from './topology/recorder';
export type { Scheduler } from './topology/scheduler';
export type { Scope } from './topology/scope';
export type { Stage } from './topology/stage';
export type { EffectResult } from './topology/any-rxjs';
export type { Stream } from './topology/stream';
export { topology, type Topology, type TopologyBuilder } from './topology/topology';
