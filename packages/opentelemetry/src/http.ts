// The span of an HTTP request, and the headers that let the server go on with its trace.
import {
  type Context,
  context,
  isSpanContextValid,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
  type Tracer,
} from '@opentelemetry/api';
import { typeOf } from './conventions';
import { guard } from './guard';
import { resolveUrl } from './origins';
import { type Fetch, requestIn, sendWithHeaders } from './redirects';

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** What the spans of one `traceBus` share. */
export interface Session {
  readonly tracer: Tracer;
  readonly isOwn: (url: URL) => boolean;
  isStopped: boolean;
}

/** The W3C headers of a span. They are written here, so that they need no propagator and take no baggage along. */
export function headersOf(span: Span): Record<string, string> {
  const spanContext = span.spanContext();
  if (!isSpanContextValid(spanContext)) return {};
  const { traceId, spanId, traceFlags, traceState } = spanContext;
  const tracestate = traceState?.serialize();
  const traceparent = `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
  return tracestate ? { traceparent, tracestate } : { traceparent };
}

/** A span's headers for a request to `url`. Only the app's own origins get any. */
export function headersFor(session: Session, span: Span, url: URL | undefined): Record<string, string> {
  return (url && !session.isStopped && session.isOwn(url) && guard(() => headersOf(span))) || {};
}

// Neither the path nor the query is exported, since they hold what the payload did.
function startRequest({ tracer }: Session, parent: Context, method: string, url: URL): Span {
  const isKnown = METHODS.includes(method);
  const attributes = {
    'http.request.method': isKnown ? method : '_OTHER',
    'url.scheme': url.protocol.slice(0, -1),
    'server.address': url.hostname,
    'server.port': Number(url.port) || (url.protocol === 'https:' ? 443 : 80),
  };
  return tracer.startSpan(isKnown ? method : 'HTTP', { kind: SpanKind.CLIENT, attributes }, parent);
}

function endRequest(span: Span, status: number | undefined, error?: unknown): void {
  const failure = status === undefined ? typeOf(error) : status >= 400 && String(status);
  if (status) span.setAttribute('http.response.status_code', status);
  if (failure === 'AbortError') span.setAttribute('nidana.cancelled', true);
  else if (failure) span.setAttribute('error.type', failure).setStatus({ code: SpanStatusCode.ERROR });
  span.end();
}

/** Makes each request of `send` a child of the span in `parent`. In a flow that is not sampled, it only adds the headers. */
export function wrapFetch(session: Session, parent: Context, isSampled: boolean, send: Fetch): Fetch {
  return async (input, init) => {
    // The fields of a `Request` that stands in for the options cannot be copied.
    if (init instanceof Request) [input, init] = [new Request(input, init), undefined];
    const request = requestIn(input);
    const url = resolveUrl(request?.url ?? (input as string | URL));
    if (!url || session.isStopped) return send(input, init);
    const method = (init?.method ?? request?.method ?? 'GET').toUpperCase();
    const own = isSampled ? guard(() => startRequest(session, parent, method, url)) : undefined;
    const span = own ?? trace.getSpan(parent)!;
    const outgoing = {
      send,
      input,
      init,
      url,
      method,
      headersFor: (to: URL) => headersFor(session, span, to),
    };
    try {
      const response = await context.with(own ? trace.setSpan(parent, own) : parent, () =>
        sendWithHeaders(outgoing),
      );
      if (own) guard(() => endRequest(own, response.status));
      return response;
    } catch (error) {
      if (own) guard(() => endRequest(own, undefined, error));
      throw error;
    }
  };
}
