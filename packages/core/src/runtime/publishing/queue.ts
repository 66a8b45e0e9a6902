import type { Runtime } from '../model/records';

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
  // Not queueMicrotask, which fake timers replace.
  void Promise.resolve().then(() => {
    while (rt.queue.length > 0 && rt.phase !== 'down') flush(rt);
    rt.flushScheduled = false;
  });
}

/** Runs the tasks that are waiting now, unless a wave is running. Those that they queue in turn go on waiting. */
export function flush(rt: Runtime): void {
  const tasks = rt.queue;
  if (rt.activity !== 'idle' || tasks.length === 0) return;
  rt.queue = [];
  runTasks(rt, tasks);
  if (rt.waiting === 0 && rt.cutFlows.size > 0) rt.cutFlows.clear();
}

/** Runs tasks in order, until the bus shuts down. */
export function runTasks(rt: Runtime, tasks: readonly (() => void)[]): void {
  for (const task of tasks) if (rt.phase !== 'down') task();
}
