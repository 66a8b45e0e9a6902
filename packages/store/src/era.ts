// The signals of a store's calls. They abort with their era also after the call has returned, since a timer or a socket
// that it left behind could still commit.
import { abortWith, linkAbort } from '@nidana/internal';

/** The time between two aborts of a store's actions. */
export interface Era {
  /** The signal from which a new call's own signal is made. */
  signal(): AbortSignal;
  abort(): void;
}

/**
 * Node remembers every signal that `AbortSignal.any` makes for as long as its source lives. Taking a new source after
 * this many calls lets the old ones be collected.
 */
const CALLS_PER_SOURCE = 1000;

const hasAny = (): boolean => typeof AbortSignal.any === 'function' && typeof WeakRef === 'function';

/** Begins an era. */
export function createEra(): Era {
  const newSource = (): AbortController => {
    const controller = new AbortController();
    Object.assign(controller.signal, { keptAlive: controller });
    return controller;
  };
  let source = newSource();
  let calls = 0;
  /** The sources that have had their turn. `keptAlive` holds each for as long as a signal made from it is in use. */
  let earlier: WeakRef<AbortController>[] = [];

  return {
    signal() {
      if (++calls % CALLS_PER_SOURCE === 0 && hasAny()) {
        earlier = [...earlier.filter((ref) => ref.deref()), new WeakRef(source)];
        source = newSource();
      }
      return source.signal;
    },
    abort() {
      for (const controller of [...earlier.map((ref) => ref.deref()), source])
        if (controller) abortWith(controller);
    },
  };
}

/**
 * A signal that aborts with `parent` or `other`. It is a new one, so that the actions' listeners do not pile up on
 * the parent. Without `AbortSignal.any` a new signal would leak, so the parent itself is used unless there is an
 * `other`.
 */
export function signalUnder(parent: AbortSignal, other?: AbortSignal): AbortSignal {
  if (!hasAny()) return other ? linkAbort(parent, other).signal : parent;
  return Object.assign(AbortSignal.any(other ? [parent, other] : [parent]), { keptAlive: parent });
}
