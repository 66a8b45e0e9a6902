import type { Bus } from '@nidana/core';
import {
  type Equals,
  nextSelection,
  reportFailure,
  type RetainedTopic,
  type Selected,
} from '@nidana/core/binding';
import { untrack } from 'svelte';
import { type Readable, writable } from 'svelte/store';

/** A store of this package, from whichever copy of it. */
export interface GuardedStore<T> extends Readable<T> {
  /** It catches what its subscribers throw, so that no error reaches the queue of Svelte's stores. */
  readonly guarded: true;
}

function ignore(): void {}

/**
 * Runs `work`, and holds back `derived` stores until it has ended. Svelte's stores share one queue, which a `set`
 * only joins while another is under way. Here the first subscriber opens it, and `work` is the second's
 * `invalidate`, which Svelte calls at once.
 */
export function together(work: () => void): void {
  const trigger = writable(false);
  trigger.subscribe(ignore);
  trigger.subscribe(ignore, work);
  untrack(() => trigger.set(true));
}

/** Where a store's value comes from. */
interface Source {
  topic(): RetainedTopic;
  read(): unknown;
  /** Called for the first subscriber. Returns what to call after the last. */
  start?(): () => void;
}

/** A store of what `select` picks from a source, with an `update` that picks again and tells the subscribers. */
export function selectionStore(
  bus: Bus,
  source: Source,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): Readable<unknown> & { update(): void } {
  const store = writable<unknown>(undefined, source.start);
  let shown: Selected | undefined;
  const pick = (): Selected => nextSelection(source.read(), shown, select, equals);
  // One store's subscriber may `get` another that is later in the same wave, and a component may read as it leaves.
  const peek = (): unknown => {
    try {
      return untrack(pick).value;
    } catch {
      return shown?.value;
    }
  };

  return {
    update() {
      const next = pick();
      if (next === shown) return;
      shown = next;
      untrack(() => store.set(next.value));
    },
    subscribe(run, invalidate) {
      // An error that escapes into Svelte's queue stops every store on the page for good.
      const guarded = (value: unknown): void => {
        try {
          run(value);
        } catch (error) {
          reportFailure(bus, source.topic(), error);
        }
      };
      // Only `derived` passes `invalidate`, and it has to wait for all its inputs.
      if (invalidate) return store.subscribe(guarded, invalidate);
      // `$store` does not wait in the queue, so that the next store's selector can read it.
      const unsubscribe = store.subscribe(ignore, () => guarded(shown!.value));
      guarded(peek());
      return unsubscribe;
    },
  };
}
