import { createTable, type StateTopic, type Table } from '@nidana/core';
import { castDraft, type Draft } from 'immer';
import { expectTypeOf, it } from 'vitest';
import { defineStore } from './index';

interface Row {
  readonly id: string;
  readonly count: number;
}

interface Tree {
  readonly parent?: Tree;
  readonly extra: any; // eslint-disable-line @typescript-eslint/no-explicit-any
  readonly name: string;
}

it('keeps a table a table, as the state and in it', () => {
  const whole = defineStore('whole', {
    state: () => createTable<string, Row>(),
    mutations: { put: (draft, row: Row) => draft.update(row.id, () => row) },
  });
  expectTypeOf(whole.state).toEqualTypeOf<StateTopic<Table<string, Row>>>();
  defineStore('later', {
    state: () => ({ rows: null as Table<string, Row> | null }),
    mutations: { load: (draft, rows: Table<string, Row>) => (draft.rows = rows) },
  });
  defineStore('inside', {
    state: () => ({
      rows: createTable<string, Row>(),
      deep: { rows: null as Table<number, Row> | null },
      list: [] as readonly Row[],
    }),
    mutations: {
      put(draft, row: Row) {
        expectTypeOf(draft.rows).toEqualTypeOf<Table<string, Row>>();
        draft.rows = draft.rows.set(row.id, row).delete('old');
        draft.deep.rows = createTable([[1, row]]);
        draft.list[0]!.count++;
        // @ts-expect-error a row is no draft
        draft.rows.get('a')!.count++;
      },
    },
  });
});

it("is Immer's draft for any other state, a recursive or generic one too", () => {
  const rename = (draft: Draft<Tree>, name: string) => (draft.name = name);
  defineStore('tree', { state: (): Tree => ({ name: '', extra: 1 }), mutations: { rename } });
  interface List<T> {
    items: T[];
    chosen: T | null;
    count: number;
  }
  const list = <T>() =>
    defineStore('list', {
      state: (): List<T> => ({ items: [], chosen: null, count: 0 }),
      mutations: {
        add(draft, item: T) {
          draft.count = draft.items.push(castDraft(item));
          draft.chosen = null;
        },
        trim: (draft: Draft<List<T>>, keep: number) => draft.items.splice(keep),
      },
    });
  const box = <T>(value: T) =>
    defineStore('box', { state: () => value, mutations: { set: (_draft: Draft<T>, next: T) => next } });
  expectTypeOf(list<Row>().state).toEqualTypeOf<StateTopic<List<Row>>>();
  expectTypeOf(box(1).state).toEqualTypeOf<StateTopic<number>>();
});
