import type { Cause, ServiceContext } from '@nidana/core';
import { throwIfAborted } from '@nidana/internal';
import type { Page, RequestContext } from '../client';
import { type Entity, isEntity } from '../entity';
import type { Settings } from '../options';
import { RequestError, type ResourceError } from '../request-error';
import type { Topics } from '../topics';
import { secretsOf, toResourceError } from './failure';
import type { Gate } from './gate';

/** One request, from sending to its outcome. */
export interface Exchange {
  readonly askedAt: number;
  readonly signal: AbortSignal;
  readonly abort: () => void;
  /** What the client is given. */
  readonly context: (next?: string) => RequestContext;
  /** Passes on the included entities. */
  readonly succeed: () => void;
  /** Reports a failure, and returns it as data. */
  readonly fail: (thrown: unknown) => ResourceError;
}

/** Prepares a request with the headers as they are when it is sent. */
export function beginExchange(
  { name, client, included = {}, headers }: Settings,
  topics: Topics,
  { publish, report, scheduler, isSensitive }: ServiceContext,
  gate: Gate,
  /** Its `unless` keeps included entities from arriving after a reset. */
  cause: Cause,
): Exchange {
  const controller = new AbortController();
  const { signal } = controller;
  const askedAt = scheduler.now();
  const inclusions: [type: string, page: Page<Entity>][] = [];
  let secrets: string[] = [];

  return {
    askedAt,
    signal,
    abort: () => controller.abort(),

    context(next) {
      throwIfAborted(signal);
      const sent = gate.headers();
      gate.used?.();
      secrets = secretsOf(sent, headers !== undefined && isSensitive(headers));
      return { signal, headers: sent, next, include: (type, page) => void inclusions.push([type, page]) };
    },

    succeed() {
      for (const [type, { items, partial }] of inclusions) {
        const other = included[type]?.['~inbox'];
        const inbox = type === (client.type ?? name) ? topics.inbox : other;
        if (inbox) publish(inbox, { items: items.filter(isEntity), partial, askedAt }, cause);
      }
    },

    fail(thrown) {
      const error = toResourceError(thrown, secrets);
      const { kind, status } = error;
      if (kind === 'authorization') gate.rejected?.();
      const reported = isSensitive(topics.cache)
        ? new RequestError(`A request of the sensitive resource "${name}" failed.`, { kind, status })
        : secrets.length > 0
          ? new RequestError(error.message, error)
          : thrown;
      const { message } = toResourceError(reported, []);
      report(reported, { kind, message, correlationId: cause.correlationId || undefined });
      return error;
    },
  };
}
