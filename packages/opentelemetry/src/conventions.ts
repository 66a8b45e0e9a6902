// Names spans and their attributes as OpenTelemetry's conventions for messaging do.
import type { SpanDetails, SpanSubject } from '@nidana/core/extension';
import { type Attributes, type Span, SpanKind, SpanStatusCode } from '@opentelemetry/api';

/** What a span starts with, which is also what the sampler decides on. It has no ids, so that spans can be grouped. */
export interface Heading {
  readonly name: string;
  readonly kind: SpanKind;
  readonly attributes: Attributes;
}

/** The heading of a span, from the templates of its source's name and its topic's. */
export function headingOf(
  { operation, stage, attempt }: SpanSubject,
  source: string,
  topic?: string,
): Heading {
  if (topic === undefined) {
    return {
      name: `${stage ?? operation} ${source.replace(/^(?:topology|service):/, '')}`,
      kind: SpanKind.INTERNAL,
      attributes: { 'nidana.source': source, ...(attempt && { 'nidana.attempt': attempt }) },
    };
  }
  const isHandler = operation === 'process';
  return {
    name: `${operation} ${topic}`,
    kind: isHandler ? SpanKind.CONSUMER : SpanKind.PRODUCER,
    attributes: {
      'messaging.system': 'nidana',
      'messaging.operation.name': operation,
      'messaging.operation.type': isHandler ? 'process' : 'send',
      'messaging.destination.template': topic,
      'nidana.source': source,
    },
  };
}

/** The attributes that tell one message from another. */
export function idsOf({ topic }: SpanSubject, { id, correlationId, sensitive }: SpanDetails): Attributes {
  // A resource's list has its query in its name, as in `list({…})`. That may be what the user typed, so it stays out.
  const isNamed = topic && !sensitive && !/\([[{]/.test(topic.name);
  return {
    ...(correlationId && { 'messaging.message.conversation_id': correlationId }),
    ...(id && { 'messaging.message.id': id }),
    ...(isNamed && { 'messaging.destination.name': topic.name }),
    ...(topic?.ephemeral && { 'messaging.destination.temporary': true }),
  };
}

/** The class of an error. A name can be set to anything, so only one that reads like a class is exported. */
export function typeOf(error: unknown): string {
  const name = (error as Partial<Error> | null | undefined)?.name;
  return typeof name === 'string' && /^[A-Za-z]*(?:Error|Exception)$/.test(name) ? name : '_OTHER';
}

/** Marks a span as failed. Of a sensitive error, only the class is exported. */
export function markFailed(span: Span, error: unknown, sensitive: boolean): void {
  const type = typeOf(error);
  const { message, stack } = (
    typeof error === 'string' ? { message: error } : Object(error)
  ) as Partial<Error>;
  const isQuoted = !sensitive && typeof message === 'string';
  span.setAttribute('error.type', type);
  span.setStatus({ code: SpanStatusCode.ERROR, ...(isQuoted && { message }) });
  span.recordException(isQuoted ? { name: type, message, stack } : { name: type });
}
