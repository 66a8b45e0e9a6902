import { createTestBus } from '@nidana/core/testing';
import { expect, test as base, vi } from 'vitest';

/** Waits for an assertion to hold, however loaded the machine is. */
export const eventually = (assertion) => vi.waitFor(assertion, { timeout: 30_000, interval: 5 });

/** The value that each view shows, in document order. */
export function shown({ element }) {
  return [...element.querySelectorAll('div')]
    .map((div) =>
      [...div.childNodes]
        .map((node) => (node.nodeType === 3 ? node.data : ''))
        .join('')
        .trim(),
    )
    .filter(Boolean)
    .map((text) => JSON.parse(text));
}

/**
 * A test with a `bus`. It fails on any fault, warning or framework error that it has not taken out of its list,
 * and unmounts the apps that went through `use`.
 */
export const it = base.extend({
  logged: [
    async ({ task: _task }, provide) => {
      const logged = [];
      const record = (...parts) => void logged.push(parts.join(' '));
      const spies = ['error', 'warn'].map((level) => vi.spyOn(console, level).mockImplementation(record));
      // React 18 rethrows to the window even what a boundary catches, and Angular announces its dev mode.
      const onError = (event) => (event.preventDefault(), record(event.message));
      spies.push(vi.spyOn(console, 'log').mockImplementation(() => {}));
      window.addEventListener('error', onError);
      await provide(logged);
      window.removeEventListener('error', onError);
      for (const spy of spies) spy.mockRestore();
      expect(logged).toEqual([]);
    },
    { auto: true },
  ],
  bus: async ({ logged: _logged }, provide) => {
    const bus = createTestBus();
    await provide(bus);
    bus.shutdown();
    expect(bus.errors).toEqual([]);
  },
  use: async ({ bus: _bus }, provide) => {
    const apps = [];
    await provide(async (mounting) => apps[apps.push(await mounting) - 1]);
    for (const app of apps) await app.unmount();
    document.body.replaceChildren();
    expect(apps.flatMap((app) => app.errors)).toEqual([]);
  },
});

/** Waits for an app to report an error, and takes it and what the framework logged about it. */
export async function takeError(app, logged) {
  await eventually(() => expect(app.errors).not.toEqual([]));
  await app.settle();
  logged.length = 0;
  return app.errors.splice(0)[0];
}
