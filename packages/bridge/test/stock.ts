import { createTable, eventTopic, type Table, tableTopic, topology } from '@nidana/core';
import { z } from 'zod';
import { loggedOut } from './cart';

type Key = string | number;
type Row = { count: number };
type Stock = Table<Key, Row>;

const schema = z.object({ count: z.number() });
export const stock = tableTopic<Key, Row>({ name: 'stock', schema, resetOn: [loggedOut] });
export const doubled = tableTopic<Key, Row>({ name: 'stock.doubled' });
export const counted = eventTopic<[Key, number]>({ name: 'stock.counted' });
export const received = eventTopic<Stock>({ name: 'stock.received' });

const add = (rows: Stock, [key, more]: [Key, number]) =>
  rows.update(key, (row) => ({ count: (row?.count ?? 0) + more }));

export const keeper = topology('stock', ({ read, reduceInto }) => {
  reduceInto(stock, read(counted), add);
  reduceInto(stock, read(received), (_, rows) => rows);
});

/** It uses a table's own methods, so it fails on a Map. */
export const doubler = topology('doubler', ({ read, write }) => {
  const double = (rows: Stock) =>
    rows.changesSince(createTable()).reduce((all, { key, after }) => add(all, [key, after!.count]), rows);
  write(doubled, read(stock).map(double));
});

/** Adds up the changes. It fails unless all three are tables. */
export function addUp(base: Stock, mine: Stock, theirs: Stock): Stock {
  base.changesSince(theirs);
  theirs.changesSince(base);
  return mine
    .changesSince(base)
    .reduce(
      (all, { key, before, after }) => add(all, [key, (after?.count ?? 0) - (before?.count ?? 0)]),
      theirs,
    );
}
