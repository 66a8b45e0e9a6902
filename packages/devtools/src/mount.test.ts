import { createBus } from '@nidana/core';
import { expect, it, vi } from 'vitest';
import { bundle } from '../test/page';
import { mountDevtools } from './index';

it('does nothing on a server', () => {
  const bus = createBus();
  const addObserver = vi.spyOn(bus, 'addObserver');
  mountDevtools(bus)();
  expect(addObserver).not.toHaveBeenCalled();
});

it.each([
  [undefined, {}, 'a bus'],
  [createBus(), { history: 0 }, '`history`'],
  [createBus(), { theme: 'blue' }, '`theme`'],
  [createBus(), { container: null }, '`container`'],
])('refuses a wrong argument (%#)', (bus, options, message) => {
  expect(() => mountDevtools(bus, options)).toThrow(message);
});

it('is no part of a production build that mounts it only in development', async () => {
  const app = new URL('../test/guarded-app.ts', import.meta.url);
  const [development, production] = [await bundle(app, 'development'), await bundle(app, 'production')];
  for (const trace of ['nidana-devtools', 'nidana-graph', 'rankdir', 'preact']) {
    expect(development).toContain(trace);
    expect(production).not.toContain(trace);
  }
});
