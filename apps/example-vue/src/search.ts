import { combine, debounce, topology } from '@nidana/core';
import { matches, queryTyped, tasks } from './topics';

function findTasks(open: string[], query: string): string[] {
  return open.filter((task) => task.toLowerCase().includes(query.toLowerCase()));
}

/** Runs only while the search page is open. Leaving the page also cancels the debounce. */
export const search = topology('search', { scope: 'page' }, ({ read, write }) => {
  write(matches, combine(read(tasks), read(queryTyped).pipe(debounce(200)), findTasks));
});
