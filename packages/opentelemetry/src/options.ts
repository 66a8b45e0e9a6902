import type { Topic } from '@nidana/core';
import { demand } from '@nidana/internal';
import type { Attributes, Tracer } from '@opentelemetry/api';

/** The options of `traceBus`. */
export interface TraceOptions {
  /** Makes the spans. Its provider's sampler decides once for each flow. */
  readonly tracer: Tracer;
  /** The app's own origins besides the page's, such as `https://api.example.com`. Only they get a `traceparent`. */
  readonly origins?: readonly (string | URL)[];
  /** Picks what to export of a message's payload. It is never called for a sensitive message. */
  readonly attributes?: (topic: Topic, payload: unknown) => Attributes | undefined;
  /** Takes the ids out of the name of a topic, a topology or a service. Return nothing to use the built-in rules. */
  readonly template?: (name: string) => string | undefined;
  /** A flow that begins with one of these topics is not traced, and the sampler is not asked. */
  readonly ignore?: readonly Topic[];
}

/** Throws for options that plain JavaScript got wrong. */
export function checkOptions(options: TraceOptions): void {
  const { tracer, origins = [], attributes, template, ignore = [] } = options ?? {};
  demand(
    typeof tracer?.startSpan === 'function',
    "traceBus() needs a tracer, as in traceBus(bus, { tracer: provider.getTracer('app') }).",
  );
  demand(
    Array.isArray(origins),
    "`origins` of traceBus() must be an array, such as ['https://api.example.com'].",
  );
  for (const [name, option] of Object.entries({ attributes, template }))
    demand(
      option === undefined || typeof option === 'function',
      `\`${name}\` of traceBus() must be a function.`,
    );
  demand(
    Array.isArray(ignore) && ignore.every((topic) => typeof topic?.name === 'string'),
    '`ignore` of traceBus() must be an array of topics.',
  );
}
