import { useEffect, useInsertionEffect } from 'react';
import { type Provided, runTasks } from './provider';
import { useCleanUp } from './strict-mode';
import { useLayout } from './use-layout';

/**
 * Calls `hold` ahead of the other layout effects of each commit, and `release` when the component leaves. Both
 * must be idempotent. Insertion effects come early enough, but may not cause a render, so they only queue.
 */
export function useLifetime(provided: Provided, rank: number, hold: () => void, release: () => void): void {
  const { holds, releases } = provided;
  useInsertionEffect(() => {
    // A hidden Activity runs insertion effects and no others. What it queues must not join a later commit.
    if (holds.push({ rank, task: hold }) === 1) void Promise.resolve().then(() => holds.splice(0));
  });
  // Handlers, whose rank is 0, leave first. Scopes follow from the newest to the oldest, so that one which still waits
  // does not start in the commit that removes it.
  useInsertionEffect(
    () => () => void releases.push({ rank: rank ? -rank : -Infinity, task: release }),
    [release],
  );
  // StrictMode and Activity stop and restart a component without its insertion effects. Suspense only hides it,
  // and leaves passive effects alone.
  useLayout(hold);
  const cleanUp = useCleanUp(provided, release);
  useEffect(
    () => () => {
      // A commit that only removes components has had no layout effect to do this.
      runTasks(releases);
      cleanUp();
    },
    [release],
  );
}
