// Detects a stored value that would be lost because the topic's owner ignores it, as one does that computes the topic
// from other states.
import { structuralEquals } from '@nidana/core';
import { awaitsOwner, isDerived, isHeard, isRecomputed } from '@nidana/core/extension';
import type { Holdings } from './holdings';
import type { PersistSetup } from './options';

/** Tells whether the owner uses the stored values, and keeps a copy of those that it does not. */
export interface Claims<T> {
  /** Whether the owner would replace these values at once, so that they must not be restored over `before`. */
  refuses(values: readonly T[], before: T, seeds: boolean): boolean;
  /** Whether a new value is only the owner's computation, which must not replace the entry. */
  isRecomputation(value: T, id: string, isRestore: boolean): boolean;
  /** Forgets the stored value, which has been removed. */
  clear(): void;
}

/** Reports and keeps the stored values of one session that the owner recomputes, or never hears of. */
export function watchClaims<T>({ context, settings }: PersistSetup<T>, holdings: Holdings<T>): Claims<T> {
  const { topic, restored } = settings;
  /** The stored value, until the owner is known to build on it. */
  let unclaimed: { readonly value: T; readonly isOffered: boolean } | undefined;
  /** The stored values that were published on `restored` while the owner did not listen there. */
  let unheard: readonly T[] = [];

  const keep = (stored: T): void => {
    const remedy = 'Persist the state that it derives from, with `pick`';
    holdings.setAside(stored, `the owner of "${topic.name}" recomputes it. ${remedy}`, false);
  };

  /** Copies the unheard values, which the change to `value` is about to replace in the storage. */
  const keepUnheard = (value: T): void => {
    for (const stored of unheard)
      if (!structuralEquals(stored, value))
        holdings.setAside(stored, `nothing reduces "${restored!.name}"`, false);
    unheard = [];
  };

  return {
    clear() {
      unclaimed = undefined;
      unheard = [];
    },

    refuses(values, before, seeds) {
      const isComputed = !seeds && isDerived(context, topic);
      const rivals = values.filter((value) => !isComputed || !structuralEquals(value, before));
      if (rivals.length === 0) return false;
      const isRefused = isComputed && !restored;
      if (isRefused) rivals.forEach(keep);
      else unclaimed = { value: rivals[0]!, isOffered: !seeds && !!restored };
      if (restored && !isComputed && !isHeard(context, restored) && !awaitsOwner(context, topic))
        unheard = rivals.slice(seeds ? 1 : 0);
      return isRefused;
    },

    isRecomputation(value, id, isRestore) {
      if (unheard.length > 0 && id !== '' && !isRestore && !isDerived(context, topic)) keepUnheard(value);
      if (!unclaimed) return false;
      const { value: stored, isOffered } = unclaimed;
      const isOwners = !isRestore && isDerived(context, topic);
      const isChange = id !== '' && !structuralEquals(value, stored);
      if (isOwners || (isRestore ? isOffered : isChange)) unclaimed = undefined;
      // An owner that was activated later and computed the very value that was stored has published nothing. So its
      // first message may be a real change.
      if (!isOwners || !isChange || !(isOffered || isRecomputed(context, topic))) return false;
      keep(stored);
      // If the owner was offered the value on `restored` and ignored it, its new value is a real change, and is
      // stored.
      return !isOffered;
    },
  };
}
