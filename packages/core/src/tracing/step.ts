// A span as the bus sees it: with its flow, and with one outcome.
import { isAbort } from '../errors/dropped';
import type { Ref } from '../runtime/model/records';
import type { OpenTrace, TraceContext } from '../service/traced';
import type { TracerSpan } from './bus-tracer';

/** The trace of a flow. A flow that goes on for long has several, one after the other. */
export interface FlowTrace {
  /** 0 for work that no message has caused. */
  readonly ref: Ref;
  readonly isSampled: boolean;
  readonly startedAt: number;
  /** Set as soon as it has been made, since it refers to this record. */
  root: Step | undefined;
  spans: number;
  /** An error of this flow was sensitive. Those after it may be the same one, or quote it. */
  hidesErrors: boolean;
}

/** What the steps of one bus share. */
export interface Shared {
  /** The step whose handler or effect is on the stack. */
  runningTrace: Step | undefined;
  /** Notes an error that is on a span, so that its report as a fault makes no second one. */
  noteFailure(ref: Ref, error: unknown): void;
}

/** Its fields are private, so that logging a handler's message shows nothing of the bus. */
export class Step implements OpenTrace {
  readonly #shared: Shared;
  readonly #trace: FlowTrace;
  readonly #span: TracerSpan;
  #isOpen: boolean;
  #isSensitive: (() => unknown) | undefined;
  #onEnd: (() => void) | undefined;

  constructor(shared: Shared, trace: FlowTrace, span: TracerSpan) {
    this.#shared = shared;
    this.#trace = trace;
    this.#span = span;
    this.#isOpen = span.isSampled;
  }

  get trace(): FlowTrace {
    return this.#trace;
  }

  get span(): TracerSpan {
    return this.#span;
  }

  /** False from the start for a span that is not sampled. All the work of its flow shares such a step. */
  get isRecording(): boolean {
    return this.#isOpen;
  }

  get traceparent(): string | undefined {
    return this.#span.traceparent;
  }

  /** Says how to tell whether its errors are sensitive, and what to do at its end. */
  watch(isSensitive: () => unknown, onEnd?: () => void): void {
    this.#isSensitive = isSensitive;
    this.#onEnd = onEnd;
  }

  run<T>(task: () => T): T {
    const outer = this.#shared.runningTrace;
    this.#shared.runningTrace = this;
    try {
      return this.#span.run(task);
    } finally {
      this.#shared.runningTrace = outer;
    }
  }

  headersFor(url: string | URL): Record<string, string> {
    return this.#span.headersFor(url);
  }

  wrapFetch<F extends Parameters<TraceContext['wrapFetch']>[0]>(send: F): F {
    return this.#span.wrapFetch(send);
  }

  /** Marks the span as failed, and leaves it open. */
  recordError(error: unknown, sensitive?: unknown): void {
    this.#trace.hidesErrors ||= !!(sensitive || this.#isSensitive?.());
    this.#span.recordError(error, this.#trace.hidesErrors);
  }

  resolve(): void {
    this.#close(false);
  }

  abort(): void {
    this.#close(true);
  }

  reject(error: unknown): void {
    if (!this.#isOpen || isAbort(error)) return this.abort();
    this.recordError(error);
    this.#shared.noteFailure(this.#trace.ref, error);
    this.resolve();
  }

  #close(isCancelled: boolean): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.#span.end(isCancelled);
    this.#onEnd?.();
    // A step is remembered after its end, and must not keep a service or a topic alive.
    this.#isSensitive = this.#onEnd = undefined;
  }
}
