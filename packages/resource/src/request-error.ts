import type { AppError } from '@nidana/core';

/** A failed request, as views and `failed` hold it. Plain data, so it survives a server snapshot. */
export interface ResourceError<Details = unknown> {
  readonly kind: AppError['kind'];
  readonly message: string;
  /** The HTTP status, if there was a response. */
  readonly status?: number;
  /** What the server said: its JSON body, or the error objects of JSON:API. */
  readonly details?: Details;
  /** How long the server asked to be left alone, in ms from its response: its `Retry-After`. */
  readonly retryAfter?: number;
}

function kindOf(status: number | undefined): AppError['kind'] {
  if (status === undefined || status === 408 || status === 429 || status >= 500) return 'network';
  if (status === 401 || status === 403) return 'authorization';
  return status === 400 || status === 409 || status === 422 ? 'validation' : 'unknown';
}

/** What a client throws to say how a request failed. `kind` follows from `status` unless it is given. */
export class RequestError extends Error implements ResourceError {
  override readonly name = 'RequestError';
  readonly kind: AppError['kind'];
  readonly status?: number;
  readonly details?: unknown;
  readonly retryAfter?: number;

  constructor(message: string, options: Partial<Omit<ResourceError, 'message'>> & ErrorOptions = {}) {
    super(message, options);
    this.kind = options.kind ?? kindOf(options.status);
    this.status = options.status;
    this.details = options.details;
    this.retryAfter = options.retryAfter;
  }
}

/** Whether a value is a {@link RequestError}, also one from another copy of this package. */
export function isRequestError(value: unknown): value is RequestError {
  return (value as Partial<Error> | null | undefined)?.name === 'RequestError' && 'kind' in (value as object);
}

/** What a client's `get` throws if the server has answered that there is no such entity. Its view is then ready and empty. */
export interface Absence extends RequestError {
  readonly isAbsent: true;
}
