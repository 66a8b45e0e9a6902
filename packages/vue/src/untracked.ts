import { effectScope, ReactiveEffect } from 'vue';

/** Runs `work` so that the effect which is running does not come to depend on what it reads. */
export function untracked<T>(work: () => T): T {
  // Vue exports no way to pause tracking, so an effect that is thrown away takes the dependencies.
  const effect = effectScope(true).run(() => new ReactiveEffect(work))!;
  try {
    return effect.run();
  } finally {
    effect.stop();
  }
}
