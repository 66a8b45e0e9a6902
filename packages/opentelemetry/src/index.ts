export { inTrace, tracedFetch, traceHeaders } from './flow';
export type { TraceOptions } from './options';
export { traceBus } from './trace-bus';
