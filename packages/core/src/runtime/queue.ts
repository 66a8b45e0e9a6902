import type { Runtime } from './model';

/** Queues a task for the next microtask, or for `start()`. */
export function wait(rt: Runtime, task: () => void): void {
  (rt.group ?? rt.queue).push(task);
  if (rt.flushScheduled || rt.phase === 'new') return;
  rt.flushScheduled = true;
  // Not queueMicrotask, which fake timers replace.
  void Promise.resolve().then(() => {
    while (rt.queue.length > 0) flush(rt);
    rt.flushScheduled = false;
  });
}

/** Runs the tasks that are waiting now. Those that they queue in turn go on waiting. */
export function flush(rt: Runtime): void {
  const tasks = rt.queue;
  rt.queue = [];
  runTasks(rt, tasks);
}

/** Runs tasks in order, until the bus shuts down. */
export function runTasks(rt: Runtime, tasks: readonly (() => void)[]): void {
  for (const task of tasks) if (rt.phase !== 'down') task();
}
