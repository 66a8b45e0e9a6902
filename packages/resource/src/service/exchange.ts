import type { Cause } from '@nidana/core';
import { type Call, holdSettled, type OpenTrace, traceCall } from '@nidana/core/extension';
import { throwIfAborted } from '@nidana/internal';
import { holdersOf } from '../cache/cache';
import type { News } from '../cache/facts';
import type { Page, RequestContext } from '../client';
import type { Entity, Fields } from '../entity';
import { RequestError, type ResourceError } from '../request-error';
import type { Topics } from '../topics';
import { checkDetails, secretsOf, toResourceError } from './failure';
import type { Shell } from './shell';

/** One request, from sending to its outcome. */
export interface Exchange {
  readonly askedAt: number;
  readonly signal: AbortSignal;
  readonly abort: () => void;
  /** Its span, if the bus is traced. */
  readonly '~trace': OpenTrace | undefined;
  /** Ends it, after which `settled` no longer waits for it. An abort does so too. */
  readonly leave: () => void;
  /** Whether the cache has been reset since it began. */
  readonly isOver: () => boolean;
  /** Publishes a fact, unless it {@link isOver}. */
  readonly tell: (news: News) => void;
  /** What the client is given, for a page of a list or for the entity `id`. */
  readonly context: (next?: string, id?: Entity['id']) => RequestContext;
  /** Passes on the included entities. */
  readonly succeed: () => void;
  /** Hands a failure to the caller who waits, or else reports it. Returns it as data. */
  readonly fail: (thrown: unknown, call?: Call) => ResourceError;
}

/** Prepares a request with the headers as they are when it is sent. */
export function beginExchange(
  shell: Shell,
  topics: Topics,
  /** Its `unless` aborts when the cache is reset, which drops all that this request would still publish. */
  cause: Cause,
): Exchange {
  const { context: service, settings, gate } = shell;
  const leave = holdSettled(service, `a request of "${settings.name}"`);
  const controller = new AbortController();
  const trace = traceCall(service, cause, controller.signal);
  const askedAt = service.scheduler.now();
  const inclusions: [type: string, page: Page<Entity>][] = [];
  let secrets: string[] = [];

  return {
    askedAt,
    signal: controller.signal,
    abort() {
      controller.abort();
      leave();
    },
    leave,
    '~trace': trace,
    isOver: () => cause.unless!.aborted,
    tell: (news) => shell.tell(news, cause),

    context(next, id) {
      throwIfAborted(controller.signal);
      const sent = gate.headers();
      gate.used?.();
      secrets = secretsOf(sent, settings.headers !== undefined && service.isSensitive(settings.headers));
      const include: RequestContext['include'] = (type, page) => void inclusions.push([type, page]);
      const context = {
        signal: controller.signal,
        headers: sent,
        next,
        include,
        idField: settings.idField,
        correlationId: cause.correlationId,
        '~trace': trace,
      };
      if (id === undefined) return context;
      // A nested route takes its parameters from the query of a list that has the entity. The latest such list is
      // used, since an older one may name a parent that has been renamed.
      const list = holdersOf(shell.cache(), String(id))
        .filter((holder) => holder.startsWith('list:'))
        .pop();
      const target = shell.cache().entries.get(list ?? '')?.target as { query: Fields } | undefined;
      return { ...context, current: shell.cache().entities.get(String(id)), query: target?.query };
    },

    succeed() {
      trace?.resolve();
      for (const [type, page] of inclusions) {
        const inbox =
          type === (settings.client.type ?? settings.name)
            ? topics.inbox
            : settings.included[type]?.['~inbox'];
        if (inbox) service.publish(inbox, { ...page, items: [...page.items], askedAt }, cause);
      }
    },

    fail(thrown, call) {
      const whole = toResourceError(thrown, secrets);
      const error = checkDetails(whole, settings.errorSchema);
      if (error.kind === 'authorization') gate.rejected?.();
      const reported = service.isSensitive(topics.cache)
        ? new RequestError(`A request of the sensitive resource "${settings.name}" failed.`, {
            kind: error.kind,
            status: error.status,
          })
        : secrets.length > 0
          ? new RequestError(error.message, whole)
          : thrown;
      trace?.reject(reported);
      if (!call?.reject(new RequestError(error.message, { ...error, cause: reported })))
        service.report(reported, {
          kind: error.kind,
          message: toResourceError(reported, []).message,
          correlationId: cause.correlationId || undefined,
        });
      return error;
    },
  };
}
