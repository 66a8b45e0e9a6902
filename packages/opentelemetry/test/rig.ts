import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { BusConfig } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { context, type ContextManager } from '@opentelemetry/api';
import {
  type ReadableSpan,
  type Sampler,
  StackContextManager,
  TracerProvider,
} from '@opentelemetry/sdk-trace';
import { onTestFinished } from 'vitest';
import { traceBus, type TraceOptions } from '../src';

type RigOptions = Partial<TraceOptions> & { sampler?: Sampler; manager?: ContextManager };

/** A test bus on the real SDK. As in a browser, the active span is lost at each `await`, unless `manager` says otherwise. */
export function traced(config: BusConfig = {}, { sampler, manager, ...options }: RigOptions = {}) {
  const spans: ReadableSpan[] = [];
  const started: string[] = [];
  const provider = new TracerProvider({
    sampler,
    spanProcessors: [
      {
        onStart: ({ name }) => void started.push(name),
        onEnd: (span) => void spans.push(span),
        forceFlush: async () => undefined,
        shutdown: async () => undefined,
      },
    ],
  });
  context.setGlobalContextManager((manager ?? new StackContextManager()).enable());
  const tracer = provider.getTracer('test');
  const bus = createTestBus(config);
  const stop = traceBus(bus, { tracer, ...options });
  onTestFinished(() => {
    bus.shutdown();
    context.disable();
  });

  const all = (name: string) => spans.filter((span) => span.name === name);
  const parentOf = (span: ReadableSpan) =>
    spans.find((other) => idOf(other) === span.parentSpanContext?.spanId);
  const pathTo = (span: ReadableSpan | undefined): string[] =>
    span ? [...pathTo(parentOf(span)), span.name] : [];
  return {
    bus,
    tracer,
    stop,
    spans,
    started,
    all,
    pathTo,
    /** The one span with this name that has ended. */
    one(name: string) {
      if (all(name).length !== 1)
        throw new Error(`Not one "${name}" in: ${spans.map(({ name }) => name).join(', ')}`);
      return all(name)[0]!;
    },
    /** Everything that an exporter could send. */
    exported: () =>
      JSON.stringify(
        spans.map(({ name, attributes, events, status, links }) => [name, attributes, events, status, links]),
      ),
  };
}

export const idOf = (span: ReadableSpan) => span.spanContext().spanId;
export const traceOf = (span: ReadableSpan) => span.spanContext().traceId;
export const headerOf = (span: ReadableSpan) => `00-${traceOf(span)}-${idOf(span)}-01`;

/** A server on loopback that notes its requests. `/redirect/<status>?to=<url>` redirects. */
export async function serve(answer: RequestListener = (_, response) => void response.end('[]')) {
  const requests: { method?: string; path: string; headers: IncomingHttpHeaders; body: string }[] = [];
  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
    requests.push({
      method: request.method,
      path: pathname,
      headers: request.headers,
      body: await text(request),
    });
    const status = /^\/redirect\/(\d+)/.exec(pathname)?.[1];
    if (status)
      return void response.writeHead(Number(status), { location: searchParams.get('to') ?? pathname }).end();
    response.setHeader('content-type', 'application/json');
    answer(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests };
}
