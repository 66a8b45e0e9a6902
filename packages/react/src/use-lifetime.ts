import { useEffect, useInsertionEffect } from 'react';
import { type Provided, useLayout } from './provider';

/**
 * Calls `hold` ahead of the other layout effects of each commit, and `release` when the component leaves. Both
 * must be idempotent. Insertion effects come early enough, but may not cause a render, so they only queue.
 */
export function useLifetime({ queue }: Provided, rank: number, hold: () => void, release: () => void): void {
  const enqueue = (rank: number, task: () => void): void => {
    // A hidden Activity runs insertion effects and no others. What it queues must not join a later commit.
    if (queue.push({ rank, task }) === 1) void Promise.resolve().then(() => queue.splice(0));
  };
  useInsertionEffect(() => enqueue(rank, hold));
  useInsertionEffect(() => () => enqueue(-1, release), [release]);
  // StrictMode and Activity stop and restart a component without its insertion effects. Suspense only hides it,
  // and leaves passive effects alone.
  useLayout(hold);
  useEffect(() => release, [release]);
}
