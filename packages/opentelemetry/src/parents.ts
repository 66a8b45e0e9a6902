// Finds the context in which the first span of a flow starts.
import { type Context, context, createContextKey, ROOT_CONTEXT, trace } from '@opentelemetry/api';

const STARTED = /* @__PURE__ */ createContextKey('@nidana/opentelemetry started');
/** After this long, new flows no longer join a trace. */
const LONGEST_MS = 600_000;

/** Notes in a context when a bus first worked in its trace. */
export function stampStart(inner: Context): Context {
  return inner.getValue(STARTED) === undefined ? inner.setValue(STARTED, Date.now()) : inner;
}

/**
 * Whether a new flow should stay out of the active trace. Where the context follows timers, as in Node, each round of
 * a poll would join the trace of the round before.
 */
export function isStale(active: Context): boolean {
  const started = active.getValue(STARTED);
  return typeof started === 'number' && Date.now() - started > LONGEST_MS;
}

/** The active context without its trace. */
export function freshContext(): Context {
  return trace.deleteSpan(context.active()).deleteValue(STARTED);
}

/** The context of a span on another bus, or nothing if the header is malformed. */
export function remoteContext(traceparent: string): Context | undefined {
  const [, traceId, spanId, flags] = /^00-([\da-f]{32})-([\da-f]{16})-([\da-f]{2})$/.exec(traceparent) ?? [];
  if (!traceId || !spanId || !flags) return undefined;
  return trace.setSpanContext(ROOT_CONTEXT, {
    traceId,
    spanId,
    traceFlags: parseInt(flags, 16),
    isRemote: true,
  });
}
