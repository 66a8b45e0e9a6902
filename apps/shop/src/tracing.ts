import type { Bus } from '@nidana/core';
import { traceBus } from '@nidana/opentelemetry';
import { context } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, StackContextManager, TracerProvider } from '@opentelemetry/sdk-trace';
import { stockChanged } from './features/live/topics';

/** Traces every flow, and sends the spans to the shop's own server. A real shop would sample. */
export function startTracing(bus: Bus): void {
  const exporter = new OTLPTraceExporter({ url: new URL('/traces', location.origin).href });
  const provider = new TracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'shop-page' }),
    spanProcessors: [new BatchSpanProcessor({ exporter, scheduledDelayMillis: 1000 })],
  });
  context.setGlobalContextManager(new StackContextManager().enable());
  traceBus(bus, { tracer: provider.getTracer('shop'), ignore: [stockChanged] });
  // Says that flows are traced from now on, which a browser test waits for.
  document.documentElement.dataset.traced = '';
}
