import { createBus } from '@nidana/core';
import { hydrate } from '@nidana/core/ssr';
import { JSDOM } from 'jsdom';
import { beforeAll, describe, expect, it } from 'vitest';
import { added, count, user } from './app/shop';
import { buildServer, FRAMEWORKS, outputFolder } from './build-app';

const outDir = outputFolder();
let renderMany;
beforeAll(async () => {
  renderMany = await buildServer(outDir);
});

describe('200 interleaved server renders', () => {
  it.each(FRAMEWORKS)(
    "hold only their own user's data, and the process exits by itself: %s",
    async (framework) => {
      const { pages, stderr } = await renderMany(framework, 200);
      expect(stderr).toBe('');
      expect(pages).toHaveLength(200);

      pages.forEach((html, index) => {
        const name = `user-${index}`;
        const items = [`</script><script>console.error("${name}")</script>`, `tea for ${name}`];
        const page = JSDOM.fragment(html);
        const texts = [...page.querySelectorAll('h1, li, p, button')].map(({ textContent }) => textContent);
        expect(texts).toEqual([name, ...items, `offer for ${name}`, '2']);
        expect(new Set(html.match(/user-\d+/g))).toEqual(new Set([name]));
        expect(html).not.toContain('secret');

        const bus = createBus();
        hydrate(bus, page.querySelector('#state').textContent);
        expect([bus.getCurrentValue(user), bus.getBufferedValues(added), bus.getCurrentValue(count)]).toEqual(
          [name, items, 2],
        );
      });
    },
  );
});
