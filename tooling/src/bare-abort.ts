/** An `AbortSignal` as React Native has it: without `reason`, `throwIfAborted` or any static method. */
export class BareAbortSignal extends EventTarget {
  aborted = false;
}

/** An `AbortController` as React Native has it: `abort()` takes no reason. */
export class BareAbortController {
  readonly signal = new BareAbortSignal();

  abort(): void {
    if (this.signal.aborted) return;
    this.signal.aborted = true;
    this.signal.dispatchEvent(new Event('abort'));
  }
}
