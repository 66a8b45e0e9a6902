// What a tracing package implements. The bus decides which spans there are, and the package makes them.
import type { TraceContext } from '../service/traced';
import type { Topic } from '../topic/topic';

/** What a span stands for. */
export interface SpanSubject {
  /** `call` is a service's request to the outside. `fault` is a failure that no other span has. */
  readonly operation: 'send' | 'request' | 'process' | 'effect' | 'call' | 'fault';
  /** Who acts: `topology:cart`, `service:auth` or a publisher's source. */
  readonly source: string;
  readonly topic?: Topic;
  /** The operator or the stage, as in `switchMap(search)`. */
  readonly stage?: string | undefined;
  /** Which try of an effect it is, from 1. */
  readonly attempt?: number;
}

/** The ids of a span's message and flow, which are empty where it has none. */
export interface SpanDetails {
  readonly id: string;
  readonly correlationId: string;
  readonly sensitive: boolean;
  /** Present for a message that is being sent, unless it is sensitive. */
  readonly message?: { readonly payload: unknown } | undefined;
}

/** One span. None of its methods may throw. */
export interface TracerSpan extends TraceContext {
  /** If the first span of a flow is not sampled, the flow gets no other. */
  readonly isSampled: boolean;
  /** Called only for a span that is sampled, so that no other pays for the strings. */
  describe(details: SpanDetails): void;
  /** Nothing that a `sensitive` error says may be exported. */
  recordError(error: unknown, sensitive: boolean): void;
  end(isCancelled: boolean): void;
}

/** Makes the spans of one bus. */
export interface BusTracer {
  /**
   * Starts a span, and never throws. `parent` is a span, or the `traceparent` of one on another bus. It is undefined
   * for the first span of a flow, and `null` where a long flow goes on in a new trace.
   */
  startSpan(
    subject: SpanSubject,
    parent: TracerSpan | string | null | undefined,
    links: readonly TracerSpan[],
  ): TracerSpan;
}
