// Which trace each flow has, and which span each message has. Nobody says when a flow ends, so the oldest are forgotten.
import { stringToRef } from '../runtime/model/lineage';
import type { Origin, Ref } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import type { BusTracer, SpanSubject, TracerSpan } from './bus-tracer';
import { Recent } from './recent';
import { type FlowTrace, type Shared, Step } from './step';

const REMEMBERED = 1000;
/** A flow that has had this many spans or this much time, as a poll will, goes on in a new trace. */
const MOST_SPANS = 1000;
const LONGEST_MS = 600_000;

const NONE: readonly never[] = [];

/** The traces of one bus. */
export class Traces {
  // Apart, so that many flows that are not sampled do not push out the few that are.
  readonly #sampled = new Recent<Ref, FlowTrace>(REMEMBERED);
  readonly #unsampled = new Recent<Ref, FlowTrace>(REMEMBERED);
  readonly #messages = new Recent<Ref, Step>(REMEMBERED);
  readonly #rt: Runtime;
  readonly #tracer: BusTracer;
  readonly #shared: Shared;

  constructor(rt: Runtime, tracer: BusTracer, shared: Shared) {
    this.#rt = rt;
    this.#tracer = tracer;
    this.#shared = shared;
  }

  /**
   * The parent for the spans that a message causes, or nothing if its flow has no trace yet. Async work passes the step
   * that it began under as `carried`, so it finds its parent even if the flow has been forgotten meanwhile.
   */
  parentOf(ref: Ref, cause: Origin['cause'], carried?: unknown): Step | undefined {
    if (!ref) return undefined;
    const trace = this.#find(ref);
    if (carried instanceof Step && carried.trace.ref === ref) {
      if (!trace) this.#remember(carried.trace);
      return carried;
    }
    if (!trace?.isSampled) return trace?.root;
    const id = typeof cause === 'object' ? cause.id : cause;
    const step = this.#messages.get(typeof id === 'string' ? stringToRef(this.#rt, id) : id);
    return step?.trace.ref === ref ? step : trace.root;
  }

  /** Says under which step the effects of a message go. */
  setMessage(id: number, step: Step): void {
    this.#messages.set(id, step);
  }

  /** Starts a span in a flow that is sampled or has no trace yet. `remote` is a parent on another bus. */
  start(
    subject: SpanSubject,
    ref: Ref,
    parent: Step | undefined,
    linked: readonly Ref[] = NONE,
    remote?: string,
  ): Step {
    const links = linked.length > 0 ? linked.flatMap((other) => this.#linkTo(other)) : NONE;
    if (!parent) return this.#begin(ref, this.#tracer.startSpan(subject, remote, links));
    if (this.#isSpent(parent.trace)) {
      const latest = this.#find(ref) ?? parent.trace;
      if (!latest.isSampled) return latest.root!;
      if (this.#isSpent(latest))
        return this.#begin(ref, this.#tracer.startSpan(subject, null, [parent.span, ...links]));
      parent = latest.root!;
    }
    parent.trace.spans++;
    return new Step(
      this.#shared,
      parent.trace,
      this.#tracer.startSpan(subject, remote ?? parent.span, links),
    );
  }

  #linkTo(ref: Ref): TracerSpan | readonly never[] {
    return this.#sampled.get(ref)?.root!.span ?? NONE;
  }

  #isSpent({ spans, startedAt }: FlowTrace): boolean {
    return spans >= MOST_SPANS || this.#rt.scheduler.now() - startedAt > LONGEST_MS;
  }

  #begin(ref: Ref, span: TracerSpan): Step {
    const { isSampled } = span;
    const startedAt = isSampled ? this.#rt.scheduler.now() : 0;
    const hidesErrors = this.#sampled.get(ref)?.hidesErrors ?? false;
    const trace: FlowTrace = { ref, isSampled, startedAt, root: undefined, spans: 1, hidesErrors };
    trace.root = new Step(this.#shared, trace, span);
    if (ref) this.#remember(trace);
    return trace.root;
  }

  #find(ref: Ref): FlowTrace | undefined {
    return this.#sampled.get(ref) ?? this.#unsampled.get(ref);
  }

  #remember(trace: FlowTrace): void {
    if (trace.isSampled) return this.#sampled.set(trace.ref, trace);
    this.#sampled.delete(trace.ref);
    this.#unsampled.set(trace.ref, trace);
  }
}
