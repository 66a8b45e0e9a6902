import type { Bus, Topic } from '@nidana/core';
import { attachTracer, type BusTracer, declarationKeysOf, type TracerSpan } from '@nidana/core/extension';
import { context, type Link, trace } from '@opentelemetry/api';
import { BusSpan, type Settings } from './bus-span';
import { headingOf } from './conventions';
import { guard } from './guard';
import { Names } from './names';
import { checkOptions, type TraceOptions } from './options';
import { ownOrigins } from './origins';
import { freshContext, isStale, remoteContext } from './parents';

/** Stands for a flow that is ignored, and for a span that the tracer failed to start. */
const NO_SPAN: TracerSpan = {
  isSampled: false,
  traceparent: undefined,
  run: (task) => task(),
  headersFor: () => ({}),
  wrapFetch: (send) => send,
  describe: () => undefined,
  recordError: () => undefined,
  end: () => undefined,
};

function linkTo(other: TracerSpan): Link[] {
  return other instanceof BusSpan ? [{ context: other.span.spanContext() }] : [];
}

/**
 * Makes each flow of a bus a trace, with spans for its messages, handlers, effects and requests.
 * Returns a function that stops it.
 */
export function traceBus(bus: Bus, options: TraceOptions): () => void {
  checkOptions(options);
  const { tracer, attributes, origins = [], ignore = [] } = options;
  const settings: Settings = { tracer, attributes, isOwn: ownOrigins(origins), isStopped: false };
  const ignored = new Set(ignore.map(({ name }) => name));
  const names = new Names(options.template);

  const templateOf = (subject: Topic | string): string => {
    const name = typeof subject === 'string' ? subject : subject.name;
    return names.known(name) ?? names.templateOf(name, declarationKeysOf(bus, subject));
  };

  const startSpan: BusTracer['startSpan'] = (subject, parent, linked) => {
    const { source, topic } = subject;
    if (parent === undefined && topic && ignored.has(topic.name)) return NO_SPAN;
    const links = linked.flatMap(linkTo);
    let outer =
      parent instanceof BusSpan ? parent.context : typeof parent === 'string' && remoteContext(parent);
    if (!outer) {
      const active = context.active();
      const before = isStale(active) && trace.getSpanContext(active);
      if (before && parent !== null) links.push({ context: before });
      outer = before || parent === null ? freshContext() : active;
    }
    const { name, kind, attributes } = headingOf(subject, templateOf(source), topic && templateOf(topic));
    return new BusSpan(settings, subject, tracer.startSpan(name, { kind, attributes, links }, outer), outer);
  };

  const detach = attachTracer(bus, {
    startSpan: (subject, parent, links) => guard(() => startSpan(subject, parent, links)) ?? NO_SPAN,
  });
  return () => {
    settings.isStopped = true;
    detach();
  };
}
