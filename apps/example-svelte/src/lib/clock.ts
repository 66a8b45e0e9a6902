import { service } from '@nidana/core';
import { ticked } from './topics';

/** Runs only while the focus page is open, so leaving that page pauses the timer. */
export const clock = service('clock', { writes: [ticked], scope: 'page' }, ({ publish }) => {
  const interval = setInterval(() => publish(ticked), 1000);
  return () => clearInterval(interval);
});
