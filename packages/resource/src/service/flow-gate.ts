import type { Cause } from '@nidana/core';
import type { RequestHeaders } from '../options';
import { Gate } from './gate';

function hasValues(headers: RequestHeaders | undefined): boolean {
  return Object.values(headers ?? {}).some((value) => value != null);
}

/**
 * The gate of a resource without `user`, which has to infer a logout from the order and timing of events.
 *
 * A logout is one flow, but its reset may come long before its change of headers. So unless the headers have
 * changed already, they count as the old user's, and that flow sends nothing until they do.
 */
export class FlowGate extends Gate {
  /** The flow that last changed the headers, and whether it did so in this task. */
  #change: { readonly flow: string; justNow: boolean } | undefined;
  #barredFlow: string | undefined;
  #refetchFlow: string | undefined;
  #signedOut = false;
  /** Whether a request has been made since the reset. While a flow is barred, it had the old user's headers. */
  #strayed = false;

  refuses(cause: Cause): boolean {
    return this.bars(cause) || (this.#signedOut && this.current === null);
  }

  refetch(cause: Cause): void {
    this.#refetchFlow = cause.correlationId;
  }

  reset(cause: Cause): boolean {
    const changed = this.#change?.justNow === true || this.#change?.flow === cause.correlationId;
    this.#barredFlow = hasValues(this.current) && !changed ? cause.correlationId : undefined;
    this.#strayed = false;
    this.#signedOut = !changed || this.current === null;
    // What this flow asked for before its reset is still wanted after it.
    return changed || this.#refetchFlow === cause.correlationId;
  }

  tick(): void {
    if (this.#change) this.#change.justNow = false;
  }

  override used(): void {
    this.#strayed = true;
  }

  // The last change of headers has been rejected, so a logout that comes now must not take it for its own change.
  override rejected(): void {
    this.#change = undefined;
  }

  /**
   * Whether the cache needs a second reset. It does if these headers complete a logout, and a request with the old
   * ones may have brought back the old user's data since the first.
   */
  needsReset(next: RequestHeaders, cause: Cause): boolean {
    return this.#barredFlow !== undefined && this.#strayed && (this.bars(cause) || !hasValues(next));
  }

  protected override headersChanged(cause: Cause): void {
    this.#change = { flow: cause.correlationId, justNow: true };
    this.#barredFlow = undefined;
    if (this.current !== null) this.#signedOut = false;
  }

  protected bars(cause: Cause): boolean {
    return cause.correlationId === this.#barredFlow;
  }
}
