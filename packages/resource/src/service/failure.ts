import type { ServiceContext } from '@nidana/core';
import { isFields } from '../entity';
import type { ErrorSchema } from '../options';
import { isRequestError, RequestError, type ResourceError } from '../request-error';

// Anything shorter is no credential, and hiding it would garble the message.
const SHORTEST_SECRET = 4;
const MAX_DEPTH = 20;

/** The texts among some headers that no error may repeat, longest first. */
export function secretsOf(headers: Readonly<Record<string, string>>, sensitive: boolean): string[] {
  return Object.entries(headers)
    .filter(([name]) => sensitive || /^(authorization|cookie)$/i.test(name))
    .flatMap(([, value]) => [
      String(value),
      ...String(value)
        .replace(/^\w+ /, '')
        .split(/[\s;,]+/),
    ])
    .filter((text) => text.length >= SHORTEST_SECRET)
    .sort((a, b) => b.length - a.length);
}

/** A plain copy of a value, without the secrets. */
function redact(value: unknown, secrets: readonly string[], depth = 0): unknown {
  if (typeof value === 'string') {
    return secrets.reduce((text, secret) => text.replaceAll(secret, '[redacted]'), value);
  }
  if (depth > MAX_DEPTH || typeof value === 'function') return undefined;
  const copy = (part: unknown): unknown => redact(part, secrets, depth + 1);
  if (Array.isArray(value)) return value.map(copy);
  if (!isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, part]) => [copy(name), copy(part)]));
}

/**
 * What was thrown, as plain data. The `secrets` are removed, since servers and `fetch` both quote a token that they
 * reject.
 */
export function toResourceError(thrown: unknown, secrets: readonly string[]): ResourceError {
  const text = isFields(thrown) && typeof thrown.message === 'string' ? thrown.message : String(thrown);
  const message = redact(text, secrets) as string;
  if (!isRequestError(thrown)) return { kind: 'unknown', message };
  return {
    kind: thrown.kind,
    message,
    ...(thrown.status !== undefined && { status: thrown.status }),
    ...(thrown.retryAfter !== undefined && { retryAfter: thrown.retryAfter }),
    ...(thrown.details !== undefined && { details: redact(thrown.details, secrets) }),
  };
}

/**
 * Passes an error's `details` through the schema. Details that do not fit are dropped, so that their type stays true.
 */
export function checkDetails(error: ResourceError, schema: ErrorSchema<unknown> | undefined): ResourceError {
  const { details, ...rest } = error;
  if (!schema || details === undefined) return error;
  try {
    const { issues, value } = schema['~standard'].validate(details) as { issues?: unknown; value?: unknown };
    return issues || value === undefined ? rest : { ...rest, details: value };
  } catch {
    return rest;
  }
}

/** Reports a problem whose message holds no data, and so can be shown for a sensitive resource too. */
export function reportProblem(context: ServiceContext, kind: ResourceError['kind'], message: string): void {
  context.report(new RequestError(message, { kind }), { kind, message });
}

/** Whether a retry might succeed. An error of unknown type counts as transient, but misuse of the library does not. */
export function isTransient(thrown: unknown): boolean {
  if (isRequestError(thrown)) return thrown.kind === 'network';
  return !isFields(thrown) || thrown.name !== 'NidanaError';
}
