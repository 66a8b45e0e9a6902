// The publishes that wait because a wave is running, or the bus has not started.
import type { Ref } from '../model/records';
import { Activity, type Runtime } from '../model/runtime';

/** Queues work for the next microtask, or for `start()`. What it publishes in turn is one generation later. */
export function wait(rt: Runtime, name: string, generation: number, work: () => void): void {
  const task = (): void => {
    const outer = rt.generation;
    rt.generation = generation;
    work();
    rt.generation = outer;
  };
  (rt.group ?? rt.queue).push(rt.dev?.waiting(name, task) ?? task);
  if (rt.flushScheduled || rt.phase === 'new') return;
  rt.flushScheduled = true;
  void Promise.resolve().then(() => {
    while (rt.queue.length > 0 && rt.phase !== 'down') flush(rt);
    rt.flushScheduled = false;
  });
}

/** Queues the wave of a message, which counts towards the limit until its turn. */
export function waitAsMessage(rt: Runtime, name: string, generation: number, work: () => void): void {
  rt.waiting++;
  wait(rt, name, generation, () => {
    rt.waiting--;
    work();
  });
}

/** Queues all that `fn` queues as one task, which `around` gets to run. */
export function waitTogether(rt: Runtime, fn: () => void, around: (run: () => void) => void): void {
  if (rt.group) return fn();
  const group: (() => void)[] = (rt.group = []);
  try {
    fn();
  } finally {
    rt.group = undefined;
    wait(rt, 'a batch', rt.generation + 1, () => around(() => runTasks(rt, group)));
  }
}

/** Refuses a flow's further publishes, until nothing waits any more. */
export function cutFlow(rt: Runtime, flow: Ref): void {
  rt.cutFlows.add(flow);
}

/** Drops what waits. */
export function dropQueue(rt: Runtime): void {
  rt.queue = [];
}

/** Runs the tasks that are waiting now, unless a wave is running. Those that they queue in turn go on waiting. */
export function flush(rt: Runtime): void {
  const tasks = rt.queue;
  if (rt.activity !== Activity.Idle || tasks.length === 0) return;
  rt.queue = [];
  runTasks(rt, tasks);
  if (rt.waiting === 0 && rt.cutFlows.size > 0) rt.cutFlows.clear();
}

/** Runs tasks in order, until the bus shuts down. */
function runTasks(rt: Runtime, tasks: readonly (() => void)[]): void {
  for (const task of tasks) if (rt.phase !== 'down') task();
}
