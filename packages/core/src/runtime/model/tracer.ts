// Where a bus tells a tracer of its messages and its asynchronous work. The `tracing` folder has the one tracer.
import type { OpenTrace } from '../../service/traced';
import type { Member, Node, Origin, Slot } from './records';
import type { Runtime } from './runtime';

/** The ways to end one call of a request's handler. */
export interface Outcomes {
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => boolean;
  readonly drop: (reason: string) => void;
}

/** None of its methods throws, except what a handler has thrown. */
export interface Tracer {
  /** The span of the handler or effect that is on the stack. */
  readonly runningTrace: OpenTrace | undefined;
  /** Whether joins must note their other flows in this wave. */
  readonly linksJoins: boolean;
  traceWave(origin: Origin | undefined): void;
  /** The wave that has just begun is for a request. The span that this returns lasts until the answer. */
  traceRequest(slot: Slot): OpenTrace;
  traceMessage(slot: Slot, cause: Origin['cause']): void;
  /** Calls a service's handler for the message being delivered. */
  traceHandler(handler: (value: unknown) => unknown, value: unknown, slot: Slot, member: Member): unknown;
  /** Makes the span of the running handler last until its call has an outcome. */
  traceAnswer<C extends Outcomes>(call: C): C;
  traceEffect(pipe: Node, origin: Origin, name: string, attempt: number): OpenTrace;
  /** Begins a service's call to the outside. `links` are the flows that it serves besides that of `origin`. */
  traceOutgoing(member: Member, origin: Origin, signal: AbortSignal, links?: readonly string[]): OpenTrace;
}

/** Gives a bus its tracer, or takes it away. */
export function setTracer(rt: Runtime, tracer: Tracer | undefined): void {
  rt.tracer = tracer;
}
