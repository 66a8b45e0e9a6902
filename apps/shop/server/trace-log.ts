// Stands in for a tracing backend: it keeps the latest spans of the page and the server, and prints them.
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { z } from 'zod';
import { bodyOf } from './http';

const KEPT = 5000;

export interface LoggedSpan {
  readonly traceId: string;
  readonly spanId: string;
  readonly parentSpanId?: string | undefined;
  readonly name: string;
  readonly side: 'page' | 'server';
  readonly ms: number;
  readonly failed: boolean;
}

const nanos = z.coerce.number();
const otlpSpan = z.object({
  traceId: z.hex().length(32),
  spanId: z.hex().length(16),
  parentSpanId: z.hex().length(16).optional(),
  name: z.string().max(500),
  startTimeUnixNano: nanos,
  endTimeUnixNano: nanos,
  status: z.object({ code: z.number().optional() }).optional(),
});
const otlp = z.object({
  resourceSpans: z.array(z.object({ scopeSpans: z.array(z.object({ spans: z.array(otlpSpan) })) })),
});

export class TraceLog {
  readonly spans: LoggedSpan[] = [];

  add(span: LoggedSpan): void {
    if (this.spans.push(span) > KEPT) this.spans.shift();
  }

  /** Each trace as an indented tree, the newest first. */
  print(): string {
    const ids = new Set(this.spans.map(({ spanId }) => spanId));
    const linesOf = ({ spanId, name, side, ms, failed }: LoggedSpan, depth: number): string[] => [
      `${'  '.repeat(depth)}${name} (${side}, ${ms.toFixed(1)} ms${failed ? ', failed' : ''})`,
      // A span that was sent twice is printed once.
      ...this.spans
        .filter((child) => child.parentSpanId === spanId && ids.delete(child.spanId))
        .flatMap((child) => linesOf(child, depth + 1)),
    ];
    const roots = this.spans.filter(({ parentSpanId = '' }) => !ids.has(parentSpanId)).slice(-200);
    return roots
      .reverse()
      .map((root) => linesOf(root, 0).join('\n'))
      .join('\n\n');
  }
}

/** Takes spans as OTLP's JSON, and shows the log as text. */
export function traceRoutes(log: TraceLog): Hono {
  const routes = new Hono();
  routes.get('/', (context) => context.text(log.print()));
  routes.post('/', bodyLimit({ maxSize: 5_000_000 }), async (context) => {
    const { resourceSpans } = await bodyOf(context, otlp);
    const spans = resourceSpans.flatMap(({ scopeSpans }) => scopeSpans).flatMap((scope) => scope.spans);
    for (const { startTimeUnixNano: start, endTimeUnixNano: end, status, ...span } of spans)
      log.add({ ...span, side: 'page', ms: (end - start) / 1e6, failed: status?.code === 2 });
    return context.json({});
  });
  return routes;
}
