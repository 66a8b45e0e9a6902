import { defaultTextMapGetter, ROOT_CONTEXT, SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { ExportResultCode, hrTimeToMilliseconds, W3CTraceContextPropagator } from '@opentelemetry/core';
import {
  type ReadableSpan,
  SimpleSpanProcessor,
  type SpanExporter,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import type { MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import type { LoggedSpan, TraceLog } from './trace-log';

function logged(span: ReadableSpan): LoggedSpan {
  const { traceId, spanId } = span.spanContext();
  return {
    traceId,
    spanId,
    parentSpanId: span.parentSpanContext?.spanId,
    name: span.name,
    side: 'server',
    ms: hrTimeToMilliseconds(span.duration),
    failed: span.status.code === SpanStatusCode.ERROR,
  };
}

/** Gives each request a span, in the trace that its `traceparent` names. */
export function traceRequests(log: TraceLog): MiddlewareHandler {
  const exporter: SpanExporter = {
    export(spans, done) {
      for (const span of spans) log.add(logged(span));
      done({ code: ExportResultCode.SUCCESS });
    },
    shutdown: () => Promise.resolve(),
  };
  const tracer = new TracerProvider({ spanProcessors: [new SimpleSpanProcessor({ exporter })] }).getTracer(
    'shop',
  );
  const propagator = new W3CTraceContextPropagator();

  return async (context, next) => {
    const { method } = context.req;
    const parent = propagator.extract(ROOT_CONTEXT, context.req.header(), defaultTextMapGetter);
    const span = tracer.startSpan(method, { kind: SpanKind.SERVER }, parent);
    await next();
    if (context.res.status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
    span.updateName(`${method} ${routePath(context)}`).end();
  };
}
