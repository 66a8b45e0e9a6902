import { type Cause, structuralEquals } from '@nidana/core';
import { demand } from '@nidana/internal';
import { isFields } from '../entity';
import type { RequestHeaders } from '../options';

function hasValues(headers: RequestHeaders | undefined): boolean {
  return Object.values(headers ?? {}).some((value) => value != null);
}

/**
 * Decides when a request may leave, and with which headers.
 *
 * A logout is one flow, but its reset may come long before its change of headers. So unless the headers have
 * changed already, they count as the old user's, and that flow sends nothing until they do.
 */
export class Gate {
  online = true;
  #headers: RequestHeaders | undefined;
  /** The flow that last changed the headers, and whether it did so in this task. */
  #change: { readonly flow: string; justNow: boolean } | undefined;
  #barredFlow: string | undefined;
  #signedOut = false;
  /** Another flow has used the old user's headers since the reset. */
  #strayed = false;

  constructor(headers: RequestHeaders | undefined) {
    this.#headers = headers;
  }

  /** The headers to send. */
  headers(): Record<string, string> {
    const headers = this.#headers ?? {};
    demand(
      isFields(headers) && !(Symbol.iterator in headers),
      "The `headers` topic must hold a plain object, such as { Authorization: 'Bearer …' }, or null.",
    );
    return Object.fromEntries(
      Object.entries(headers).filter((entry): entry is [string, string] => entry[1] != null),
    );
  }

  /** Whether a request with this cause may leave now. */
  admits(cause: Cause): boolean {
    return this.online && this.#headers !== null && cause.correlationId !== this.#barredFlow;
  }

  /** Whether a write with this cause could only go out as the last user's or as the next one's. */
  refuses(cause: Cause): boolean {
    return cause.correlationId === this.#barredFlow || (this.#signedOut && this.#headers === null);
  }

  /** Notes a request or a write that is made under the headers as they are. */
  used(): void {
    this.#strayed = true;
  }

  /** Whether these headers complete a logout, since whose reset the old user's data may have come back. */
  needsReset(next: RequestHeaders, { correlationId }: Cause): boolean {
    if (this.#barredFlow === undefined || !this.#strayed) return false;
    return correlationId === this.#barredFlow || !hasValues(next);
  }

  /** Takes a value of the `headers` topic. Returns whether it is a change. */
  setHeaders(headers: RequestHeaders, { correlationId }: Cause): boolean {
    if (structuralEquals(headers, this.#headers)) return false;
    this.#headers = headers;
    this.#change = { flow: correlationId, justNow: true };
    this.#barredFlow = undefined;
    if (headers !== null) this.#signedOut = false;
    return true;
  }

  /** Notes a reset. Returns whether the headers are already those that follow it. */
  reset({ correlationId }: Cause): boolean {
    const changed = this.#change?.justNow === true || this.#change?.flow === correlationId;
    this.#barredFlow = hasValues(this.#headers) && !changed ? correlationId : undefined;
    this.#strayed = false;
    this.#signedOut = !changed || this.#headers === null;
    return changed;
  }

  /** Notes that the server has rejected the headers, so a logout that follows from that still has to change them. */
  rejected(): void {
    this.#change = undefined;
  }

  /** Notes that a new task has begun. */
  tick(): void {
    if (this.#change) this.#change.justNow = false;
  }
}
