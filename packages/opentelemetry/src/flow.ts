// What effects, handlers, actions and clients call to stay in their trace after an `await`. None of it needs the SDK,
// and on a bus that is not traced it changes nothing.
import type { FlowContext } from '@nidana/core';
import type { TraceContext } from '@nidana/core/extension';
import { demand } from '@nidana/internal';

function traceOf(flow: FlowContext, caller: string): TraceContext | undefined {
  demand(
    typeof flow === 'object' && flow !== null && !('href' in flow) && !('url' in flow),
    `${caller}() takes a handler's message, or the context of an effect, an action or a client, as its first argument.`,
  );
  return flow['~trace'];
}

/**
 * `fetch`, as a span of the flow that `flow` belongs to, and with a `traceparent` if the origin is the app's own.
 * `flow` is a handler's message, or the context of an effect, an action or a client.
 */
export async function tracedFetch(
  flow: FlowContext,
  input: string | URL | Request,
  init?: RequestInit,
): Promise<Response> {
  return (traceOf(flow, 'tracedFetch')?.wrapFetch(fetch) ?? fetch)(input, init);
}

/** The headers that continue a flow's trace at `url`, for a client other than `fetch`. Other origins get none. */
export function traceHeaders(flow: FlowContext, url: string | URL): Record<string, string> {
  return traceOf(flow, 'traceHeaders')?.headersFor(url) ?? {};
}

/** Calls `task` with the flow's span as the active one, so that the spans it starts are in the flow's trace. */
export function inTrace<T>(flow: FlowContext, task: () => T): T {
  const trace = traceOf(flow, 'inTrace');
  return trace ? trace.run(task) : task();
}
