// Decides which messages, handlers and effects of a bus get a span, and which span is the parent of each.
import { isThenable } from '../errors/thenable';
import { idOf, refToString, stringToRef } from '../runtime/model/lineage';
import { Moment, type Probe } from '../runtime/model/probe';
import type { Member, Node, Origin, Ref, Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import type { Outcomes, Tracer } from '../runtime/model/tracer';
import type { AppError } from '../topic/app-errors';
import type { BusTracer } from './bus-tracer';
import { feedsSecret, touchesSecrets } from './secrets';
import { type Shared, Step } from './step';
import { Traces } from './traces';

/** One publish may change thousands of topics. Those after this many get no span. */
const MESSAGES_PER_WAVE = 100;
/** A failure becomes a fault soon or never, so only the last few are kept. */
const FAILURES_KEPT = 16;

function linksOf(cause: Origin['cause']): readonly Ref[] | undefined {
  return typeof cause === 'object' ? cause.parents : undefined;
}

/** Whether a topic is a package's own machinery, whose messages say nothing about the app. */
function isInternal({ topic }: Slot): boolean {
  return topic.internal === true || topic.name.startsWith('~');
}

/** A stage as it is written, as in `map(totalOf)`. */
function labelOf({ op, fn }: Node): string {
  return `${op === 'write' && fn ? 'reduceInto' : op}(${fn?.name ?? ''})`;
}

/** The tracer of one bus. */
export class FlowTracer implements Tracer, Shared {
  runningTrace: Step | undefined;
  linksJoins = false;
  readonly #rt: Runtime;
  readonly #traces: Traces;
  /** The spans of handlers and calls that are under way, which end when their service stops. */
  readonly #open = new Map<Member, Set<Step>>();
  readonly #failures: { readonly ref: Ref; readonly error: unknown }[] = [];
  /** The last flow that was found not to be sampled. Its messages cost one comparison each. */
  #quietFlow: Ref = 0;

  // The wave that is running.
  /** The parent that the publish has brought along: a step, or the `traceparent` of one on another bus. */
  #carried: Origin['~trace'];
  #cause: Origin['cause'] = 0;
  /** The last message id from before the wave. It is -1 in a wave that connects topologies, which no publish starts. */
  #idBeforeWave = -1;
  #messagesLeft = MESSAGES_PER_WAVE;
  /** The span of the publish that started it, which ends when the topologies have run. */
  #publishing: Step | undefined;
  #request: Step | undefined;
  #failedStage: Node | undefined;
  /** The span of the handler on the stack, unless it waits for a call's outcome. */
  #endsWithHandler: Step | undefined;

  constructor(rt: Runtime, tracer: BusTracer) {
    this.#rt = rt;
    this.#traces = new Traces(rt, tracer, this);
  }

  readonly probe: Probe = (moment, subject, detail, more) => {
    if (moment === Moment.WaveEnds || moment === Moment.Connecting) this.endWave();
    else if (moment === Moment.StageFailed) this.#failedStage = subject as Node;
    else if (moment === Moment.Faulting) this.traceFault(subject as AppError, detail as Origin, more);
    else if (moment === Moment.Leaving) this.#cancelWorkOf(subject as Member);
  };

  noteFailure(ref: Ref, error: unknown): void {
    if (this.#failures.push({ ref, error }) > FAILURES_KEPT) this.#failures.shift();
  }

  traceWave(origin: Origin | undefined): void {
    const { flow, lastId } = this.#rt;
    // A publish that changed nothing has not reached the end of a wave.
    this.endWave();
    // An effect hands its result to the bus while it is the one that runs.
    const effect = this.runningTrace?.trace.ref === flow ? this.runningTrace : undefined;
    this.runningTrace = undefined;
    this.#idBeforeWave = lastId;
    if (!origin?.flow) return;
    this.#cause = origin.cause;
    this.#carried = origin['~trace'] ?? effect;
    const parent = this.#traces.parentOf(flow, 0, this.#carried);
    if (parent) this.#follow(parent);
  }

  traceRequest({ topic, node }: Slot): Step {
    const { flow, source } = this.#rt;
    const parent = this.#traces.parentOf(flow, this.#cause, this.#carried);
    if (parent?.trace.isSampled === false) return parent;
    const subject = { operation: 'request', source, topic } as const;
    const step = this.#traces.start(subject, flow, parent, undefined, this.#remoteParent());
    this.#follow(step);
    if (step.isRecording) step.watch(() => node.secret);
    return (this.#request = step);
  }

  traceMessage(slot: Slot, cause: Origin['cause']): void {
    const { flow } = this.#rt;
    if (flow === this.#quietFlow) return;
    const { source, secret, value: payload } = slot.node;
    const id = slot.node.cause as number;
    const request = this.#request;
    this.#request = undefined;
    let step = request;
    if (!step) {
      const isFirst = typeof cause === 'string' || idOf(cause) <= this.#idBeforeWave;
      const parent = this.#traces.parentOf(flow, cause, isFirst ? this.#carried : undefined);
      const remote = isFirst ? this.#remoteParent() : undefined;
      if (parent?.trace.isSampled === false) return this.#follow(parent);
      if (parent && !remote && (this.#messagesLeft <= 0 || isInternal(slot)))
        return this.#traces.setMessage(id, parent);
      const subject = { operation: 'send', source, topic: slot.topic } as const;
      step = this.#traces.start(subject, flow, parent, linksOf(cause), remote);
      this.#follow(step);
    }
    if (!step.trace.isSampled) return;
    this.#messagesLeft--;
    this.#traces.setMessage(id, step);
    this.#describe(step, id, secret, secret ? undefined : { payload });
    if (request) return;
    if (id === this.#idBeforeWave + 1) this.#publishing = step;
    else step.resolve();
  }

  traceHandler(handler: (value: unknown) => unknown, value: unknown, slot: Slot, member: Member): unknown {
    const { flow, cause } = this.#rt;
    // An initial value is no message, and has no flow.
    if (!cause) return handler(value);
    const parent = this.#traces.parentOf(flow, cause);
    const task = (): unknown => handler(value);
    if (parent?.trace.isSampled === false || isInternal(slot)) return parent ? parent.run(task) : task();

    const step = this.#traces.start(
      { operation: 'process', source: member.source, topic: slot.topic },
      flow,
      parent,
    );
    this.#describe(step, cause, slot.node.secret);
    this.#hold(step, member, slot.node.secret);
    const outer = this.#endsWithHandler;
    this.#endsWithHandler = step;
    try {
      const result = step.run(task);
      const end = this.#endsWithHandler === step ? () => step.resolve() : undefined;
      if (!isThenable(result)) return end?.();
      // One promise for the span and the bus, since a lazy thenable would do its work for each of them.
      const promise = Promise.resolve(result);
      promise.then(end, (error: unknown) => step.reject(error));
      return promise;
    } catch (error) {
      step.reject(error);
      throw error;
    } finally {
      this.#endsWithHandler = outer;
    }
  }

  traceAnswer<C extends Outcomes>(call: C): C {
    const step = this.#endsWithHandler;
    if (!step?.isRecording || step !== this.runningTrace) return call;
    this.#endsWithHandler = undefined;
    return {
      ...call,
      resolve(result) {
        step.resolve();
        call.resolve(result);
      },
      reject(error) {
        step.reject(error);
        return call.reject(error);
      },
      drop(reason) {
        step.abort();
        call.drop(reason);
      },
    };
  }

  traceEffect(pipe: Node, { flow, cause }: Origin, stage: string, attempt: number): Step {
    // What runs now is the effect before this one in the pipe, if any.
    const parent = this.#traces.parentOf(flow, cause, this.runningTrace);
    if (parent?.trace.isSampled === false) return parent;
    const subject = { operation: 'effect', source: pipe.source, stage, attempt } as const;
    const step = this.#traces.start(subject, flow, parent, linksOf(cause));
    this.#describe(step, 0, pipe.secret);
    if (step.isRecording) step.watch(() => pipe.secret ?? feedsSecret(pipe));
    return step;
  }

  traceOutgoing(member: Member, origin: Origin, signal: AbortSignal, links?: readonly string[]): Step {
    const parent = this.#traces.parentOf(origin.flow, origin.cause, origin['~trace']);
    if (parent?.trace.isSampled === false) return parent;
    const linked = links?.map((flow) => stringToRef(this.#rt, flow));
    const step = this.#traces.start(
      { operation: 'call', source: member.source },
      origin.flow,
      parent,
      linked,
    );
    if (!step.isRecording) return step;
    this.#describe(step, 0);
    this.#hold(step, member);
    // React Native gives an abort no reason.
    signal.addEventListener('abort', () => (signal.reason ? step.reject(signal.reason) : step.abort()));
    return step;
  }

  traceFault({ cause: error, correlationId, source }: AppError, origin: Origin, sensitive: unknown): void {
    const node = this.#failedStage;
    this.#failedStage = undefined;
    const ref = correlationId ? stringToRef(this.#rt, correlationId) : 0;
    const known = this.#failures.findIndex((each) => each.ref === ref && Object.is(each.error, error));
    if (known >= 0) return void this.#failures.splice(known, 1);
    const parent = this.#traces.parentOf(ref, origin.cause, origin['~trace']);
    if (parent?.trace.isSampled === false) return;
    if (parent?.isRecording && parent === this.#endsWithHandler && !node)
      return parent.recordError(error, sensitive);

    const step = this.#traces.start(
      { operation: 'fault', source, stage: node && labelOf(node) },
      ref,
      parent,
    );
    if (!step.isRecording) return;
    this.#describe(step, 0, sensitive);
    step.recordError(error, sensitive || (node && feedsSecret(node)));
    step.resolve();
  }

  /** Ends the span of the publish, and lets go of the wave. */
  endWave(): void {
    this.#publishing?.resolve();
    this.#publishing = this.#request = this.#carried = undefined;
    this.#cause = 0;
    this.#idBeforeWave = -1;
    this.#messagesLeft = MESSAGES_PER_WAVE;
    this.linksJoins = false;
  }

  /** Notes whether the running wave is sampled, so that one which is not costs as little as it can. */
  #follow({ trace }: Step): void {
    this.linksJoins = trace.isSampled;
    if (!trace.isSampled) this.#quietFlow = trace.ref;
  }

  /** The parent that a bridge has brought along. */
  #remoteParent(): string | undefined {
    return this.#carried instanceof Step ? undefined : this.#carried?.traceparent;
  }

  #describe(step: Step, id: number, secret?: unknown, message?: { readonly payload: unknown }): void {
    if (!step.isRecording) return;
    const correlationId = refToString(this.#rt, step.trace.ref);
    step.span.describe({ id: refToString(this.#rt, id), correlationId, sensitive: !!secret, message });
  }

  /** Keeps the span of a service's work until it ends, or the service stops. */
  #hold(step: Step, member: Member, secret?: string): void {
    if (!step.isRecording) return;
    const steps = this.#open.get(member) ?? new Set();
    this.#open.set(member, steps.add(step));
    step.watch(
      () => secret ?? touchesSecrets(member),
      () => steps.delete(step) && steps.size === 0 && this.#open.delete(member),
    );
  }

  #cancelWorkOf(member: Member): void {
    this.#open.get(member)?.forEach((step) => step.abort());
  }
}
