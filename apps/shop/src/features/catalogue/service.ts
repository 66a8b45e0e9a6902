import { bridge } from '@nidana/bridge';
import { filter, matches, searchable } from './topics';

export const searchBridge = bridge('catalogue', {
  port: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  send: [searchable, filter],
  receive: [matches],
});
