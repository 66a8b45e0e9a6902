// @vitest-environment jsdom
import { NEVER } from 'rxjs';
import { afterEach, expect, it, vi } from 'vitest';
import { BareAbortController, BareAbortSignal } from '../../../../tooling/src/bare-abort';
import { loggedOut, mapStorage, openPage } from '../../test/outbox-rig';
import { userId } from '../../test/outbox-world';

afterEach(() => vi.unstubAllGlobals());

function reactNative() {
  const globals = {
    crypto: undefined,
    BroadcastChannel: undefined,
    navigator: { product: 'ReactNative' },
    window: {},
    AbortController: BareAbortController,
    AbortSignal: BareAbortSignal,
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  return mapStorage({}, () => Promise.resolve());
}

it.each([
  ['jsdom', () => localStorage],
  ['a runtime with React Native’s globals', reactNative],
])('an outbox stores, times out, aborts and resets in %s', async (_name, setUp) => {
  const storage = setUp();
  const before = openPage({ storage, user: userId });
  before.bus.set(userId, 'ann');
  await before.track(1, 2);
  await before.close();

  const page = openPage({ storage, user: userId });
  page.send.mockReturnValueOnce(NEVER).mockReturnValueOnce(undefined).mockReturnValueOnce(NEVER);
  page.bus.set(userId, 'ann');
  await page.connect();
  await page.bus.advanceTimeBy(31_000);
  await page.track(3);
  page.bus.publish(loggedOut);
  await page.bus.advanceTimeBy(31_000);

  expect([page.batches(), page.pending()]).toEqual([[[1, 2], [1, 2], [3]], 0]);
  expect(page.send.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([true, false, true]);
  expect([...before.messages(), ...page.messages()]).toEqual([expect.stringContaining('will try again')]);
});
