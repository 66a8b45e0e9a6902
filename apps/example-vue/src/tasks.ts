import { topology } from '@nidana/core';
import { taskAdded, taskDone, tasks } from './topics';

function addTask(open: string[], task: string): string[] {
  return open.includes(task) ? open : [...open, task];
}

function removeTask(open: string[], task: string): string[] {
  return open.filter((other) => other !== task);
}

export const taskList = topology('tasks', ({ read, reduceInto }) => {
  reduceInto(tasks, read(taskAdded), addTask);
  reduceInto(tasks, read(taskDone), removeTask);
});
