import { createTestBus } from '@nidana/core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { defineResource, RequestError } from '..';

const pick = fc.nat(20);
const step = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({
      type: fc.constant('update'),
      pick,
      field: fc.constantFrom('a', 'b'),
      fails: fc.boolean(),
    }),
  },
  {
    weight: 2,
    arbitrary: fc.record({ type: fc.constantFrom('create', 'delete'), pick, fails: fc.boolean() }),
  },
  { weight: 5, arbitrary: fc.record({ type: fc.constant('answer'), pick }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('refresh') }) },
);

/** The model: the first rows, and every write in the order it was made, but for those known to have failed. */
function expected(writes) {
  const rows = new Map(['x', 'y'].map((name) => [name, { name, a: 0, b: 0 }]));
  for (const { type, name, changes, undone } of writes) {
    if (undone) continue;
    if (type === 'create') rows.set(name, { name, a: 0, b: 0 });
    else if (type === 'delete') rows.delete(name);
    else if (rows.has(name)) rows.set(name, { ...rows.get(name), ...changes });
  }
  return [...rows.values()];
}

/** A server that answers in any order. A read sees the data as it was when it was sent. */
function createServer(writes) {
  const rows = new Map(expected([]).map((row, id) => [id, { id, ...row }]));
  const unanswered = [];
  let nextId = 2;
  const later = (work) => new Promise((resolve) => unanswered.push(resolve)).then(work);
  const write = (type, name, work) => {
    const made = writes.find(
      (each) => !each.sent && !each.undone && each.type === type && each.name === name,
    );
    made.sent = true;
    return later(() => {
      made.undone = made.fails;
      if (made.fails) throw new RequestError('Refused', { status: 409 });
      return work();
    });
  };
  const put = (row) => rows.set(row.id, row).get(row.id);
  const client = {
    list: async () => ((items) => later(() => ({ items })))([...rows.values()]),
    create: (fields) => write('create', fields.name, () => put({ id: nextId++, ...fields })),
    update: (id, changes) => write('update', rows.get(id).name, () => put({ ...rows.get(id), ...changes })),
    delete: (id) => write('delete', rows.get(id).name, () => rows.delete(id)),
  };
  return {
    rows,
    client,
    unanswered,
    answer: (index) => unanswered.splice(index % unanswered.length, 1)[0]?.(),
  };
}

it('overlapping writes that fail and finish in any order undo only themselves, and end as the server does', async () => {
  const property = fc.asyncProperty(fc.array(step, { maxLength: 30, size: 'max' }), async (steps) => {
    const writes = [];
    const server = createServer(writes);
    const rows = defineResource('rows', { client: server.client });
    const view = rows.list();
    const bus = createTestBus({ services: [rows.service] });
    const shown = () => bus.getCurrentValue(view.state).data;
    const check = () => expect(shown().map(({ id, ...row }) => row)).toEqual(expected(writes));
    bus.acquire(view);
    await bus.flush();
    server.answer(0);
    await bus.flush();

    for (const [index, { type, pick, field, fails }] of steps.entries()) {
      const { id, name } = shown()[pick % shown().length] ?? {};
      const changes = { [field]: index + 1 };
      if (type === 'answer') server.answer(pick);
      else if (type === 'refresh') bus.publish(view.refresh);
      else if (type === 'create') {
        writes.push({ type, name: `new ${index}`, fails });
        bus.publish(rows.create, { name: `new ${index}`, a: 0, b: 0 });
      } else if (name) {
        writes.push({ type, name, changes, fails });
        bus.publish(rows[type], type === 'delete' ? id : { id, ...changes });
      }
      if (type !== 'answer') check();
      await bus.flush();
      check();
    }
    while (server.unanswered.length > 0) {
      server.answer(0);
      await bus.flush();
      check();
    }
    expect(shown()).toEqual([...server.rows.values()]);
    expect(bus.values(rows.saved).length + bus.values(rows.failed).length).toBe(writes.length);
    bus.shutdown();
  });
  await fc.assert(property, { seed: 20_261_221, numRuns: 150 });
});
