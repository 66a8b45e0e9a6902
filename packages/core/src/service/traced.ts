// What asynchronous work is told of the flow that it belongs to.

/** A `fetch`, or as much of one as a client calls. */
type Fetch = (url: never, init: RequestInit) => Promise<Response>;

/** The part of a trace that some work may use. `@nidana/opentelemetry` has the functions that apps call. */
export interface TraceContext {
  /** The W3C header that names this place in the trace. */
  readonly traceparent: string | undefined;
  /** Calls `task` with this as the active span. */
  run<T>(task: () => T): T;
  /** The headers that continue the trace at `url`. There are none unless its origin is the app's own. */
  headersFor(url: string | URL): Record<string, string>;
  /** Makes the requests of a `fetch` part of the trace. */
  wrapFetch<F extends Fetch>(send: F): F;
}

/** The span of work that is under way. It ends as a promise does, with its first outcome. */
export interface OpenTrace extends TraceContext {
  resolve(): void;
  /** An `AbortError` counts as a cancellation, and no failure. */
  reject(error: unknown): void;
  abort(): void;
}

/** What an effect, a client, an action or a handler knows of its flow. */
export interface FlowContext {
  /** Names the flow. It is absent or empty for work that no message has caused. */
  readonly correlationId?: string | undefined;
  /** Private. Present while the bus is traced. */
  readonly '~trace'?: TraceContext | undefined;
}
