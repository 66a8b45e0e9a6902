import { createTestBus } from '@nidana/core/testing';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { BareAbortController, BareAbortSignal } from '../../../tooling/src/bare-abort';
import {
  connectivityService,
  currentRoute,
  navigate,
  navigationService,
  notifications,
  notificationsService,
  notify,
  online,
} from './index';

// React Native's globals, simulated: a window without events or history, and signals without a reason.
beforeEach(() => {
  vi.stubGlobal('window', { navigator: { product: 'ReactNative' } });
  vi.stubGlobal('AbortController', BareAbortController);
  vi.stubGlobal('AbortSignal', BareAbortSignal);
  for (const name of ['crypto', 'BroadcastChannel', 'DOMException']) vi.stubGlobal(name, undefined);
});
afterEach(() => vi.unstubAllGlobals());

it('connectivity follows a probe that hangs and then answers', async () => {
  const probe = vi.fn(() => true).mockReturnValueOnce(new Promise(() => {}));
  const bus = createTestBus({ services: [connectivityService({ probe })] });
  await bus.advanceTimeBy(11_000);
  bus.shutdown();
  expect([bus.values(online), bus.errors]).toEqual([[false, true], []]);
});

it('navigation keeps its history in memory', async () => {
  const bus = createTestBus({ services: [navigationService()] });
  for (const to of ['/home', '/a', '/b']) bus.publish(navigate, { type: 'goTo', to });
  bus.publish(navigate, { type: 'backTo', to: '/home' });
  await bus.flush();
  bus.shutdown();
  expect([bus.values(currentRoute).map(({ url }) => url), bus.errors]).toEqual([
    ['/home', '/a', '/b', '/home'],
    [],
  ]);
});

it('a toast comes and goes', async () => {
  const bus = createTestBus({ services: [notificationsService()] });
  bus.publish(notify, { message: 'Saved' });
  await bus.advanceTimeBy(3000);
  expect([bus.values(notifications).map(({ length }) => length), bus.errors]).toEqual([[1, 0], []]);
});
