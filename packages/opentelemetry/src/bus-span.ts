// One of OpenTelemetry's spans, in the shape that the bus asks for.
import type { SpanDetails, SpanSubject, TraceContext, TracerSpan } from '@nidana/core/extension';
import { type Context, context, type Span, trace } from '@opentelemetry/api';
import { idsOf, markFailed } from './conventions';
import { guard } from './guard';
import { headersFor, headersOf, type Session, wrapFetch } from './http';
import type { TraceOptions } from './options';
import { resolveUrl } from './origins';
import { stampStart } from './parents';
import type { Fetch } from './redirects';

/** What a span needs of its `traceBus`. */
export type Settings = Session & Pick<TraceOptions, 'attributes'>;

/** A span of the SDK's. Whatever that throws stays here. */
export class BusSpan implements TracerSpan {
  readonly isSampled: boolean;
  readonly span: Span;
  readonly #settings: Settings;
  readonly #subject: SpanSubject;
  readonly #outer: Context;
  #context: Context | undefined;

  constructor(settings: Settings, subject: SpanSubject, span: Span, outer: Context) {
    this.isSampled = span.isRecording();
    this.span = span;
    this.#settings = settings;
    this.#subject = subject;
    this.#outer = outer;
  }

  /** The context in which this span is the active one. It is made at the first use, which many spans never have. */
  get context(): Context {
    if (this.#context) return this.#context;
    const inner = trace.setSpan(this.#outer, this.span);
    return (this.#context = this.isSampled ? stampStart(inner) : inner);
  }

  get traceparent(): string | undefined {
    return this.#settings.isStopped ? undefined : guard(() => headersOf(this.span).traceparent);
  }

  run<T>(task: () => T): T {
    return context.with(this.context, task);
  }

  headersFor(url: string | URL): Record<string, string> {
    return headersFor(this.#settings, this.span, resolveUrl(url));
  }

  wrapFetch<F extends Parameters<TraceContext['wrapFetch']>[0]>(send: F): F {
    return wrapFetch(this.#settings, this.context, this.isSampled, send as unknown as Fetch) as unknown as F;
  }

  describe(details: SpanDetails): void {
    const { topic } = this.#subject;
    const { attributes: pick } = this.#settings;
    const { message } = details;
    guard(() => this.span.setAttributes(idsOf(this.#subject, details)));
    if (pick && topic && message) guard(() => this.span.setAttributes(pick(topic, message.payload) ?? {}));
  }

  recordError(error: unknown, sensitive: boolean): void {
    guard(() => markFailed(this.span, error, sensitive));
  }

  end(isCancelled: boolean): void {
    guard(() => (isCancelled ? this.span.setAttribute('nidana.cancelled', true) : this.span).end());
  }
}
