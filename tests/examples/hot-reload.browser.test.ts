import { describe, expect, it } from 'vitest';
import { findBrowser } from '../../tooling/src/browser';
import { copyExample } from './dev-server';
import { follow, press, shows, useBrowser } from './open-page';

/** Edits a file, and waits until the page has run the update for `updated`. */
async function hotEdit(page, app, [file, from, to], updated = file) {
  const applied = page.waitForEvent('console', (message) =>
    message.text().startsWith(`[vite] hot updated: /${updated}`),
  );
  app.edit(file, from, to);
  await applied;
}

// Each test ends on a value that a page reload, a lost state or a doubled handler would change.
describe.skipIf(!findBrowser())("under Vite's dev server", { timeout: 240_000 }, () => {
  const newPage = useBrowser();

  async function open(app) {
    const page = await newPage();
    page.setDefaultTimeout(120_000);
    await page.goto(await app.serve(), { waitUntil: 'networkidle' });
    return page;
  }

  it('React keeps the cart through edits of a reducer, the topics, a scope and a service', async () => {
    const app = copyExample('react');
    app.edit(
      'src/main.tsx',
      ', services: [tabTitle] }).start();',
      `}).start();
      let running = bus.activate(tabTitle);
      import.meta.hot?.accept('./tab-title', (edited) => {
        if (!edited) return;
        running.deactivate();
        running = bus.activate(edited.tabTitle);
      });`,
    );
    const page = await open(app);
    await press(page, 'Add Assam');

    await hotEdit(page, app, ['src/cart.ts', '[...teas, tea]', '[...teas, { ...tea, price: 10 }]']);
    await press(page, 'Add Assam');
    await follow(page, 'Checkout (2)');
    await shows(page, 'Total: €14');

    await page.getByLabel('Gift wrap').check();
    app.edit('src/checkout.ts', 'isWrapped ? 2', 'isWrapped ? 30');
    await shows(page, 'Total: €44');

    await hotEdit(page, app, ['src/tab-title.ts', 'Tea shop', 'Edited']);
    expect(await page.title()).toBe('Edited (2)');

    await hotEdit(page, app, ['src/topics.ts', 'initial: 0', 'initial: 1'], 'src/pages.tsx');
    await follow(page, 'Teas');
    await press(page, 'Add Sencha');
    await follow(page, 'Checkout (3)');
    await shows(page, 'Total: €54');
    expect(await page.title()).toBe('Edited (3)');
  });

  it('Vue keeps the tasks through edits of a reducer and a scope', async () => {
    const app = copyExample('vue');
    const page = await open(app);
    const add = async (task) => {
      await page.getByLabel('New task').fill(task);
      await press(page, 'Add');
    };
    await add('Before');

    await hotEdit(page, app, ['src/tasks.ts', '[...open, task]', '[...open, `${task}!`]']);
    await add('After');
    await follow(page, 'Search');
    await page.locator('article li', { hasText: 'After!' }).waitFor();
    app.edit('src/search.ts', 'open.filter(', 'open.map((task) => task.toUpperCase()).filter(');
    await shows(page, 'AFTER!');
    expect(await page.locator('article li').allTextContents()).toEqual([
      'WATER THE PLANTS',
      'BUY TEA',
      'BEFORE',
      'AFTER!',
    ]);
  });

  it('Svelte keeps the time through edits of a reducer and a scope', async () => {
    const app = copyExample('svelte');
    app.edit('src/lib/clock.ts', '1000', '3_600_000');
    const page = await open(app);
    await page.locator('#svelte-announcer').waitFor({ state: 'attached' });
    await press(page, 'Add 5 min');

    await hotEdit(page, app, ['src/lib/timer.ts', 'minutes * 60', 'minutes * 7']);
    await press(page, 'Add 1 min');
    await follow(page, 'Focus');
    await shows(page, 'The clock runs while this page is open.');
    await shows(page, '5:07');
    app.edit('src/lib/clock.ts', 'const interval', 'publish(ticked);\nconst interval');
    await shows(page, '5:06');
  });

  it('Angular keeps the votes through an edit of a reducer', async () => {
    const app = copyExample('angular');
    const page = await open(app);
    await press(page, 'Ramen');

    await hotEdit(page, app, ['src/poll.ts', '[...cast, dish]', '[...cast, dish, dish, dish]']);
    await press(page, 'Tacos');
    await follow(page, 'Results (4)');
    await shows(page, 'Ramen: 25%');
  });
});
