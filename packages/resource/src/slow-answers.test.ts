import { describe, expect, it } from 'vitest';
import { changed, startApp } from '../test/app';
import { dune } from '../test/server';

describe('a slow answer to a write', () => {
  async function start(options = {}) {
    const app = await startApp({ refetchOn: [changed], ...options });
    const item = await app.load(app.books.item(1));
    const patch = app.server.hold('PATCH /books/1');
    app.bus.publish(app.books.update, { id: 1, title: 'Mine' });
    await app.arrival(patch);
    return {
      ...app,
      item,
      reads: () => app.server.lines().filter((line) => line === 'GET /books/1').length,
      async refetch() {
        app.bus.publish(changed);
        await app.until(() => expect(app.state(item).fetching).toBe(false));
      },
      async answer() {
        patch.release();
        await app.quiet();
      },
      patch,
    };
  }

  it.each(['Theirs', dune.title])(
    'does not undo the title "%s" that a later read has brought',
    async (title) => {
      const app = await start();
      app.server.books.set('1', { ...dune, title });
      await app.refetch();
      await app.answer();
      expect(app.state(app.item)).toMatchObject({ status: 'ready', fetching: false, data: { title } });
    },
  );

  it('does not undo what a later read is still bringing', async () => {
    const app = await start();
    app.server.books.set('1', { ...dune, title: 'Theirs' });
    const read = app.server.hold('GET /books/1');
    app.bus.publish(changed);
    await app.arrival(read);
    let isSaved = false;
    app.bus.subscribe(app.books.saved, () => (isSaved = true));
    app.patch.release();
    await app.until(() => expect(isSaved).toBe(true));
    read.release();
    await app.quiet();
    expect(app.state(app.item).data.title).toBe('Theirs');
  });

  it('does not undo what a list that has closed since has brought', async () => {
    const app = await start();
    app.server.books.set('1', { ...dune, title: 'Theirs' });
    const close = app.bus.acquire(app.books.list());
    await app.until(() => expect(app.state(app.books.list()).status).toBe('ready'));
    close();
    await app.answer();
    expect(app.state(app.item).data.title).toBe('Theirs');
  });

  it('fetches nothing if the later read agrees with it', async () => {
    const app = await start();
    await app.refetch();
    await app.answer();
    expect([app.reads(), app.state(app.item).data.title]).toEqual([2, 'Mine']);
  });

  it('fetches nothing with `refetch: false`', async () => {
    const app = await start({ refetch: false });
    app.server.books.set('1', { ...dune, title: 'Theirs' });
    await app.refetch();
    await app.answer();
    expect([app.reads(), app.state(app.item).data.title]).toEqual([2, 'Mine']);
  });
});
