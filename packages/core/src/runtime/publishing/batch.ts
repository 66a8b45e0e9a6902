// Holds back the subscribers while several publishes run.
import { putStatesLast } from '../delivery/delivery';
import { Activity, type Runtime } from '../model/runtime';
import { asWave } from './dispatch';
import { flush, waitTogether } from './queue';

/** Runs `fn`, and holds back the subscribers of what it publishes until it ends. */
export function batch(rt: Runtime, fn: () => void): void {
  if (rt.activity === Activity.Idle) {
    flush(rt);
    holdSubscribers(rt, fn);
  } else {
    waitTogether(rt, fn, (run) => holdSubscribers(rt, run));
  }
}

function holdSubscribers(rt: Runtime, fn: () => void): void {
  rt.batchDepth++;
  try {
    fn();
  } finally {
    if (--rt.batchDepth === 0) asWave(rt, putStatesLast);
  }
}
