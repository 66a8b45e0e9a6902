import { describe, expect } from 'vitest';
import type { Driver } from '../drivers/driver';
import { added } from './fixtures';
import { it } from './harness';

export function describeDevMode(driver: Driver) {
  describe('dev mode', () => {
    it.for(Object.keys(driver.ownObjects))(
      "leaves the framework's %s working in a payload",
      async (name, { bus }) => {
        const { object, use } = driver.ownObjects[name]();
        const payload = { parts: [object] };
        bus.publish(added, payload);
        await use(bus);
        expect([payload, payload.parts].map(Object.isFrozen)).toEqual([true, true]);
      },
    );

    it('leaves a DOM node and a module alone', async ({ bus }) => {
      const node = document.createElement('p');
      bus.publish(added, { node, module: await import('node:path') });
      expect(Object.isFrozen(node)).toBe(false);
    });

    it('publishes an instance with private fields whole, also out of a proxy', async ({ bus, use }) => {
      class Amount {
        #cents = 250;
        get euros() {
          return this.#cents / 100;
        }
      }
      class Price extends Amount {
        currency = 'EUR';
      }
      const form = (driver.reactive ?? Object)({ price: new Price() });
      await use(driver.mount(bus, { publishes: added, mounted: ({ publish }) => publish(form) }));
      expect(bus.values(added)[0].price).toMatchObject({ currency: 'EUR', euros: 2.5 });
    });
  });
}
