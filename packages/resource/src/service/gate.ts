import { type Cause, structuralEquals } from '@nidana/core';
import { isFields } from '../entity';
import { demandValid } from '../misuse';
import type { RequestHeaders } from '../options';

/**
 * Decides when a request may be sent, and with which headers. `UserGate` is told of a logout, and `FlowGate` infers
 * it.
 */
export abstract class Gate {
  online = true;

  constructor(protected current: RequestHeaders | undefined) {}

  /** The headers to send. */
  headers(): Record<string, string> {
    const headers = this.current ?? {};
    demandValid(isFields(headers) && !(Symbol.iterator in headers), 'The `headers` topic', 'object');
    return Object.fromEntries(
      Object.entries(headers).filter((entry): entry is [string, string] => entry[1] != null),
    );
  }

  /** Takes a value of the `headers` topic. Returns whether it is a change. */
  setHeaders(headers: RequestHeaders, cause: Cause): boolean {
    if (structuralEquals(headers, this.current)) return false;
    this.current = headers;
    this.headersChanged?.(cause);
    return true;
  }

  /** Whether any request at all may leave now. */
  isOpen(): boolean {
    return this.online && this.current !== null;
  }

  /** Whether a request with this cause may leave now. */
  admits(cause: Cause): boolean {
    return this.isOpen() && !this.bars(cause);
  }

  /**
   * Whether a write with this cause must fail at once, because it could only be sent as the last user or the next
   * one.
   */
  abstract refuses(cause: Cause): boolean;

  /** Notes a `refetchOn` event. */
  abstract refetch(cause: Cause): void;

  /** Notes that the cache has been reset. Returns whether the held views fetch again. */
  abstract reset(cause: Cause): boolean;

  /** Notes that the requests which are due are about to leave. */
  abstract tick(): void;

  /** Notes a request or a write that is made under the headers as they are. */
  used?(): void;

  /** Notes that the server has rejected the headers. */
  rejected?(): void;

  protected headersChanged?(cause: Cause): void;

  /** Whether a request with this cause might leave as the wrong user's. */
  protected abstract bars(cause: Cause): boolean;
}
