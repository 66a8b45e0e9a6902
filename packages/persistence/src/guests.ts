import { andThen } from '@nidana/internal';
import type { Entry } from './entry';
import { holds } from './format';
import { listenUntil } from './listen';
import { isBlank, partOf } from './part';
import type { PersistSetup } from './options';

/** A guest's entry whose value is in the topic. It is valid until `signal` aborts. */
export interface GuestsCopy<T> {
  readonly entry: Entry<T>;
  readonly signal: AbortSignal;
  /** Empties the topic, and stores nothing of that. */
  readonly letGo: () => void;
}

/** Empties a guest's topic once its entry has gone, as it does when a user takes it over in another tab. */
export function letGoWhenTaken<T>(
  { context, settings, window }: PersistSetup<T>,
  copyNow: () => GuestsCopy<T> | undefined,
): void {
  const current = (): T => partOf(settings, context.get(settings.topic));
  const check = (): void => {
    const copy = copyNow();
    if (!copy || isBlank(settings, current())) return;
    const { entry, signal, letGo } = copy;
    andThen(entry.look(), () => {
      const isOver = signal.aborted || context.signal.aborted;
      if (!isOver && entry.isRemoved() && holds(entry.text(), current(), settings)) letGo();
    });
  };
  // Only `localStorage` tells of a removal. With any other storage, the user's return to this tab has to do.
  const page = globalThis.document as Document | undefined;
  listenUntil(context.signal, [
    [window, 'storage', (event) => (event as StorageEvent).newValue ?? check()],
    [window, 'focus', ({ target }) => target === window && check()],
    [page, 'visibilitychange', () => page?.visibilityState === 'visible' && check()],
  ]);
}
