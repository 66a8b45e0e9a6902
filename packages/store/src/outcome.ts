import type { Call } from '@nidana/core/extension';

/** Decides who learns how an action, and the actions that it has set off, have ended. */
export interface Outcome {
  /** The errors that aborted actions have thrown. An action that only lets one of them through has not failed. */
  readonly aborted: Set<unknown>;
  /**
   * Runs a publish of an action. If that aborts the action, as publishing a logout does, its caller still gets the
   * result.
   */
  publishing(publish: () => void): void;
  /** An action that another has called has failed. */
  innerFailed(name: string, error: unknown): void;
  /** The action that was asked for has ended in one of these ways. */
  succeeded(result: unknown): void;
  failed(name: string, error: unknown): void;
  dropped(): void;
}

/** Reports each failure once, except the one that the caller of `call` gets. */
export function outcomeOf(call: Call, report: (name: string, error: unknown) => void): Outcome {
  const reported = new Set<unknown>();
  /**
   * The failures of inner actions, held back while a caller waits, since one of them may become the error that it
   * gets.
   */
  let undecided = call.hasCaller ? new Map<unknown, string>() : undefined;

  let isPublishing = false;

  const innerFailed = (name: string, error: unknown): void => {
    if (reported.has(error) || undecided?.has(error)) return;
    if (undecided) return void undecided.set(error, name);
    reported.add(error);
    report(name, error);
  };
  const decide = (): void => {
    const failures = undecided;
    undecided = undefined;
    failures?.forEach(innerFailed);
  };
  return {
    aborted: new Set(),
    innerFailed,
    publishing(publish) {
      isPublishing = true;
      try {
        publish();
      } finally {
        isPublishing = false;
      }
    },
    succeeded(result) {
      call.resolve(result);
      decide();
    },
    failed(name, error) {
      if (call.reject(error)) reported.add(error);
      else innerFailed(name, error);
      decide();
    },
    dropped() {
      if (isPublishing) return;
      call.drop('its action was aborted');
      decide();
    },
  };
}
