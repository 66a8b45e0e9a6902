// @vitest-environment jsdom
import { online } from '@nidana/services';
import { expect, it, onTestFinished } from 'vitest';
import { banner } from './offline';
import { drafts, store as redux } from './redux/store';
import { store as zustand } from './zustand/store';

const go = (state) => window.dispatchEvent(new Event(state));

it('knows about the connection with one service', async () => {
  const { bus } = await import('./first-bus');
  onTestFinished(() => bus.shutdown());
  const seen = [];
  bus.subscribe(online, (isOnline) => seen.push(isOnline));
  go('offline');
  go('online');
  expect(seen).toEqual([true, false, true]);
});

it.each([
  {
    name: 'Redux Toolkit',
    adopt: () => import('./redux/bus'),
    write: (text) => redux.dispatch(drafts.actions.written(text)),
    unsent: () => redux.getState().drafts.unsent,
  },
  {
    name: 'Zustand',
    adopt: () => import('./zustand/bus'),
    write: (text) => zustand.getState().write(text),
    unsent: () => zustand.getState().unsent,
  },
])('adds connectivity to a running $name app, and comes out again', async ({ adopt, write, unsent }) => {
  write('before the bus');
  const { bus } = await adopt();
  const banners = [];
  bus.subscribe(banner, (text) => banners.push(text));

  go('offline');
  write('while offline');
  expect(unsent()).toHaveLength(2);
  go('online');
  expect(unsent()).toEqual([]);
  expect(banners).toEqual([null, 'Offline. Unsent drafts: 1', 'Offline. Unsent drafts: 2', null]);

  bus.shutdown();
  go('offline');
  write('after the bus');
  go('online');
  expect(unsent()).toEqual(['after the bus']);
});
