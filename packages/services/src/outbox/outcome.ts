// An expired token, a timeout, too early and too many: the same batch may be taken later.
const PASSING_STATUSES = [401, 408, 425, 429];

/** How one attempt to send ended. */
export interface Outcome {
  readonly kind: 'delivered' | 'refused' | 'failed';
  /** The HTTP status, if there was one. */
  readonly status?: number;
  /** What the server's `Retry-After` asks for. */
  readonly waitMs?: number;
  readonly error?: unknown;
}

function judgeStatus(answer: unknown): Outcome | undefined {
  const { status, headers } = (answer ?? {}) as Partial<Response>;
  if (typeof status !== 'number' || status < 300) return undefined;
  const refused = status >= 400 && status < 500 && !PASSING_STATUSES.includes(status);
  const waitMs = Number(headers?.get?.('retry-after')) * 1000 || 0;
  return { kind: refused ? 'refused' : 'failed', status, waitMs };
}

/** The outcome of a `send` that resolved. */
export function judgeResult(result: unknown): Outcome {
  if (result === 'refused') return { kind: 'refused' };
  // `navigator.sendBeacon` says false when it has not taken the data.
  return judgeStatus(result) ?? { kind: result === false ? 'failed' : 'delivered' };
}

/** The outcome of a `send` that threw. HTTP clients put the status on their errors. */
export function judgeError(error: unknown): Outcome {
  return { kind: 'failed', ...judgeStatus(error), error };
}
