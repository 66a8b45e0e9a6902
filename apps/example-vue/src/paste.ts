import { service } from '@nidana/core';
import { taskAdded } from './topics';

/** Turns each line that is pasted onto the page into a task. The signal removes the listener. */
export const paste = service('paste', { writes: [taskAdded] }, ({ publish, signal }) => {
  const addLines = ({ target, clipboardData }: ClipboardEvent): void => {
    if (target instanceof HTMLInputElement) return;
    for (const line of clipboardData?.getData('text').match(/\S.*/g) ?? []) publish(taskAdded, line);
  };
  document.addEventListener('paste', addLines, { signal });
});
