import { describe, expect, it } from 'vitest';
import { loggedOut, online, startApp } from '../../test/app';
import { dune, emma, ubik } from '../../test/server';

const valis = { title: 'Valis', genre: 'sf' };

describe('an update', () => {
  it('shows in every view at once, and is saved in its own flow', async () => {
    const { books, bus, server, load, quiet, state, titles } = await startApp();
    const [all, sf, one] = [
      await load(books.list()),
      await load(books.list({ genre: 'sf' })),
      await load(books.item(1)),
    ];
    bus.publish(books.update, { id: 1, title: 'Dune II' });
    const shown = () => [titles(all)[0], titles(sf)[0], state(one).data.title];
    expect(shown()).toEqual(['Dune II', 'Dune II', 'Dune II']);
    await quiet();
    expect(shown()).toEqual(['Dune II', 'Dune II', 'Dune II']);
    expect(server.received[3]).toMatchObject({ method: 'PATCH', body: { title: 'Dune II' } });
    expect(bus.envelopes(books.saved)).toMatchObject([
      {
        payload: { type: 'update', id: 1, entity: { ...dune, title: 'Dune II' } },
        correlationId: bus.envelopes(books.update)[0].correlationId,
      },
    ]);
  });

  it('moves an entity between filtered lists, also those that nobody holds now', async () => {
    const { books, bus, load, quiet, titles } = await startApp({ staleTime: Infinity });
    const sf = await load(books.list({ genre: 'sf' }));
    (await load(books.list({ genre: 'novel' }))).release();
    bus.publish(books.update, { id: 1, genre: 'novel' });
    await quiet();
    expect([titles(sf), titles(await load(books.list({ genre: 'novel' })))]).toEqual([
      ['Ubik'],
      ['Dune', 'Emma'],
    ]);
  });

  it('that fails is undone alone, while a second one overlaps it', async () => {
    const { books, bus, server, load, arrival, until, quiet, state } = await startApp();
    const view = await load(books.item(1));
    const first = server.hold('PATCH /books/1', { status: 422, json: { message: 'Title taken' } });
    const second = server.hold('PATCH /books/1');
    bus.publish(books.update, { id: 1, title: 'Emma' });
    await arrival(first);
    bus.publish(books.update, { id: 1, genre: 'epic' });
    expect(state(view).data).toEqual({ id: 1, title: 'Emma', genre: 'epic' });
    first.release();
    await until(() => expect(state(view).data).toEqual({ ...dune, genre: 'epic' }));
    second.release();
    await quiet();
    expect(state(view)).toMatchObject({ status: 'ready', data: { ...dune, genre: 'epic' } });
    expect(bus.values(books.failed)).toEqual([
      {
        type: 'update',
        input: { id: 1, title: 'Emma' },
        error: {
          kind: 'validation',
          status: 422,
          message: 'PATCH /books/1 answered 422: Title taken',
          details: { message: 'Title taken' },
        },
      },
    ]);
    expect(bus.errors).toMatchObject([
      { kind: 'validation', correlationId: bus.envelopes(books.update)[0].correlationId },
    ]);
  });

  it('stays on top of a response that comes meanwhile', async () => {
    const { books, bus, server, load, arrival, until, titles } = await startApp();
    const view = await load(books.list());
    const slow = server.hold('PATCH /books/1', { status: 500 });
    bus.publish(books.update, { id: 1, title: 'Dune II' });
    await arrival(slow);
    server.books.delete('3');
    bus.publish(view.refresh);
    await until(() => expect(titles(view)).toEqual(['Dune II', 'Emma']));
  });

  it('that gets a 204 keeps its changes, and reads the entity again', async () => {
    const { books, bus, server, load, arrival, state } = await startApp();
    const view = await load(books.item(1));
    server.answer('PATCH /books/1', { status: 204 });
    const reread = server.hold('GET /books/1');
    bus.publish(books.update, { id: '1', title: 'Dune II' });
    await arrival(reread);
    expect(state(view).data).toEqual({ ...dune, title: 'Dune II' });
  });
});

describe('a create', () => {
  it('shows once, in the lists it fits, from the click to the last response', async () => {
    const { books, bus, load, quiet, state, titles } = await startApp();
    const [sf, novels] = [
      await load(books.list({ genre: 'sf' })),
      await load(books.list({ genre: 'novel' })),
    ];
    bus.publish(books.create, valis);
    const seen = new Set();
    bus.subscribe(sf.state, () => seen.add(`${titles(sf)} / ${titles(novels)}`));
    await quiet();
    expect([...seen]).toEqual(['Dune,Ubik,Valis / Emma']);
    expect(state(sf).data.at(-1)).toEqual({ id: 101, ...valis });
    expect(bus.values(books.saved)).toEqual([{ type: 'create', id: 101, entity: { id: 101, ...valis } }]);
  });

  it('can be changed and viewed by its temporary id, before and after the answer', async () => {
    const { books, bus, server, load, quiet, state } = await startApp();
    const view = await load(books.list());
    bus.publish(books.create, valis);
    const { id } = state(view).data.at(-1);
    bus.publish(books.update, { id, title: 'Valis II' });
    const item = await load(books.item(id));
    bus.publish(books.update, { id, genre: 'epic' });
    await quiet();
    expect(state(item).data).toEqual({ id: 101, title: 'Valis II', genre: 'epic' });
    expect([server.books.get('101'), bus.errors]).toEqual([state(item).data, []]);
  });

  it('that fails takes the writes to its entity with it', async () => {
    const { books, bus, server, load, quiet, state } = await startApp();
    const view = await load(books.list());
    server.answer('POST /books', { status: 400 });
    bus.publish(books.create, valis);
    bus.publish(books.update, { id: state(view).data.at(-1).id, title: 'Valis II' });
    await quiet();
    expect(state(view).data).toEqual([dune, emma, ubik]);
    expect(bus.values(books.failed)).toMatchObject([{ type: 'create', input: valis }, { type: 'update' }]);
    expect(server.lines().filter((line) => !line.startsWith('GET'))).toEqual(['POST /books']);
  });

  it('shows its placeholder, or nothing', async () => {
    const placeholder = ({ title }) => (title ? { title: `${title}…`, genre: '' } : undefined);
    const { books, bus, load, titles } = await startApp({ placeholder });
    const view = await load(books.list());
    bus.publish(books.create, valis);
    bus.publish(books.create, {});
    expect(titles(view).slice(3)).toEqual(['Valis…']);
  });

  it('reaches the server in order after a time offline', async () => {
    const { books, bus, server, arrival, quiet } = await startApp({ online });
    bus.set(online, false);
    for (const title of 'abc') bus.publish(books.create, { title, genre: '' });
    const first = server.hold('POST /books');
    bus.set(online, true);
    await arrival(first);
    first.release();
    await quiet();
    expect(bus.values(books.saved).map(({ entity }) => `${entity.id}${entity.title}`)).toEqual([
      '101a',
      '102b',
      '103c',
    ]);
  });
});

describe('a delete', () => {
  it('comes back in its place when it fails, and is not retried', async () => {
    const { books, bus, server, load, quiet, titles } = await startApp({ retry: { count: 5, delay: 0 } });
    const view = await load(books.list());
    server.answer('DELETE /books/2', { status: 503 });
    bus.publish(books.delete, 2);
    expect(titles(view)).toEqual(['Dune', 'Ubik']);
    await quiet();
    await bus.advanceTimeBy(60_000);
    expect([titles(view), server.lines()]).toEqual([
      ['Dune', 'Emma', 'Ubik'],
      ['GET /books', 'DELETE /books/2'],
    ]);
  });

  it('leaves the item ready and empty, without asking for it', async () => {
    const { books, bus, server, load, quiet, state } = await startApp();
    const view = await load(books.item(2));
    bus.publish(books.delete, 2);
    await quiet();
    expect(state(view)).toMatchObject({ status: 'ready', data: undefined });
    expect([server.received.length, bus.values(books.saved)]).toEqual([2, [{ type: 'delete', id: 2 }]]);
  });

  it('whose answer is lost makes the views ask what happened', async () => {
    const { books, bus, server, load, quiet, titles } = await startApp();
    const view = await load(books.list());
    server.answer('DELETE /books/2', { drop: 'at once' });
    server.books.delete('2');
    bus.publish(books.delete, 2);
    await quiet();
    expect([titles(view), bus.values(books.failed).length]).toEqual([['Dune', 'Ubik'], 1]);
  });
});

describe('writes', () => {
  it('with a bad payload are reported, and cost only themselves', async () => {
    const { books, bus, server, quiet } = await startApp();
    bus.publish(books.update, { title: 'No id' });
    bus.publish(books.delete, dune);
    bus.publish(books.create, 'Valis');
    bus.publish(books.delete, 1);
    await quiet();
    expect(bus.errors.map(({ message }) => /`(\w+)` takes/.exec(message)[1])).toEqual([
      'update',
      'delete',
      'create',
    ]);
    expect(server.lines()).toEqual(['DELETE /books/1']);
  });

  it('in a batch with a reset are sent only if they follow it', async () => {
    const { books, bus, server, quiet } = await startApp({ resetOn: [loggedOut] });
    bus.batch(() => {
      bus.publish(books.delete, 1);
      bus.publish(loggedOut);
      bus.publish(books.delete, 2);
    });
    await quiet();
    expect(server.lines()).toEqual(['DELETE /books/2']);
  });

  it('fail with a remedy when the client cannot make them', async () => {
    const { books, bus, quiet } = await startApp({ client: { list: async () => ({ items: [] }) } });
    bus.publish(books.delete, 1);
    await quiet();
    expect(bus.values(books.failed)[0].error.message).toContain('has no `delete`');
  });
});

it('shows a new entity once if a list has it before its create is answered', async () => {
  const { books, bus, server, load, arrival, until, quiet, state, titles } = await startApp();
  const view = await load(books.list({ genre: 'sf' }));
  const answer = server.hold('POST /books');
  bus.publish(books.create, valis);
  bus.publish(books.create, valis);
  await arrival(answer);
  bus.publish(view.refresh);
  await until(() => expect(state(view).data).toContainEqual({ id: 101, ...valis }));
  expect(titles(view)).toEqual(['Dune', 'Ubik', 'Valis', 'Valis']);
  answer.release();
  await quiet();
  expect(state(view).data.map(({ id }) => id)).toEqual([1, 3, 101, 102]);
});
