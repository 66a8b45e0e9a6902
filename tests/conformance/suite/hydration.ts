import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createBus } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';
import { hydrate } from '@nidana/core/ssr';
import { beforeAll, describe, expect } from 'vitest';
import { container, type Driver } from '../drivers/driver';
import { added, data, log, loggedOut, renderedNames, serverPage } from './fixtures';
import { eventually, it, shown } from './harness';

const responses = new Map();

/** Two concurrent requests, rendered by a process without a DOM that has to exit by itself. */
export function renderOnServer(framework) {
  if (!responses.has(framework)) {
    // The folder of the running test decides which version of the framework is installed.
    const args = [
      join(import.meta.dirname, '../server/main.js'),
      framework,
      join(expect.getState().testPath, '..'),
    ];
    responses.set(framework, promisify(execFile)(process.execPath, args, { timeout: 110_000 }));
  }
  return responses.get(framework);
}

export function describeHydration(driver: Driver) {
  describe('server rendering', () => {
    const expected = [7, '</script>user-a', ['hello user-a'], 'many'];
    let first, second, stderr;
    beforeAll(async () => {
      const output = await renderOnServer(driver.name);
      [first, second] = JSON.parse(output.stdout.trim().split('\n').at(-1));
      stderr = output.stderr;
    });

    function clientBus() {
      const bus = createBus();
      hydrate(bus, first.snapshot);
      return bus.start();
    }

    it("renders each request's own state, as text, and leaves nothing behind", async ({ use: _use }) => {
      expect(stderr).toBe('');
      expect(shown(container(first.html))).toEqual(expected);
      expect(shown(container(second.html))).toEqual([2, '</script>user-b', ['hello user-b']]);
    });

    it("hydrates without a mismatch, and resumes from the server's state", async ({ use }) => {
      const bus = clientBus();
      const app = await use(driver.hydrate(bus, serverPage, first.html));
      await eventually(() => expect(JSON.stringify(toGraph(bus))).toContain('browser-only'));
      expect(shown(app)).toEqual(expected);
      expect(app.serverNodes.map((node) => node.isConnected)).toEqual([true, true, true, true]);
      bus.publish(added, 1);
      await eventually(() => expect(shown(app)[0]).toBe(8));
    });

    it('hydrates without a mismatch when the bus has moved on', async ({ use }) => {
      const bus = clientBus();
      bus.publish(log, 'early');
      const app = await use(driver.hydrate(bus, serverPage, first.html));
      await eventually(() => expect(shown(app)[2]).toEqual(['hello user-a', 'early']));
      expect(app.serverNodes.every((node) => node.isConnected)).toBe(true);
    });

    const rename = (bus, name) =>
      bus
        .publisher('test', { writes: [data] })
        .writer(data)
        .publish({ name });

    it.for([
      ['written', (bus) => rename(bus, 'ann'), 'ann'],
      ['reset', (bus) => bus.publish(loggedOut), 'nobody'],
    ])(
      "hydrates from the server's value, and ends with the right page, if a topic was %s before",
      async ([, change, name], { use }) => {
        const bus = clientBus();
        change(bus);
        renderedNames.length = 0;
        const app = await use(driver.hydrate(bus, serverPage, first.html));
        await eventually(() => expect(shown(app)[1]).toBe(name));
        expect([...new Set(renderedNames)]).toEqual(['</script>user-a', name]);
        expect(app.element.querySelector('img').getAttribute('src')).toBe(`/${name}.svg`);
        expect(app.serverNodes.every((node) => node.isConnected)).toBe(true);
      },
    );

    it.for([false, true])(
      "never shows the server's value in a root that mounts after a reset (page hydrated: %s)",
      async (hydrated, { use }) => {
        const bus = clientBus();
        if (hydrated) {
          const page = await driver.hydrate(bus, serverPage, first.html);
          await page.unmount();
          // Another framework's part of the page may still hold such markers.
          document.body.replaceChildren(document.createComment('['));
        }
        bus.publish(loggedOut);
        const seen = new Set();
        const rendered = (value) => seen.add(JSON.stringify(value));
        await use(driver.mount(bus, { topic: () => log, rendered }));
        expect([...seen]).toEqual(['[]']);
      },
    );

    it("never shows the server's value in a part of a hydrated page that mounts after a reset", async ({
      use,
    }) => {
      const bus = clientBus();
      const app = await use(driver.hydrate(bus, serverPage, first.html));
      bus.publish(loggedOut);
      await app.settle();
      renderedNames.length = 0;
      bus.publish(added, 100);
      await eventually(() => expect(shown(app)).toEqual([107, 'nobody', [], 'many', 'nobody']));
      expect(renderedNames).not.toContain('</script>user-a');
    });
  });
}
