import { createBus, eventTopic, stateTopic, tableTopic, topology } from '@nidana/core';
import { BusProvider, useTopic } from '@nidana/react';
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { atom, createStore, Provider as JotaiProvider, useAtomValue } from 'jotai';
import type { ReactNode } from 'react';
import { Provider, useSelector } from 'react-redux';
import { create } from 'zustand';
import { amountOf } from '../duels';
import { type Count, increment, sum } from '../workloads';

/** A list of counters in one library. */
export interface List {
  provide(children: ReactNode): ReactNode;
  useRow(index: number): Count;
  /** The peers keep the total by hand, which is their fastest way. */
  useTotal(): number;
  bump(index: number): void;
}

const bumped = (rows: Count[], index: number): Count[] => rows.with(index, increment(rows[index]!));

/** The same list in each library. */
export const LISTS = {
  Nidana(initial: Count[]): List {
    const bump = eventTopic<number>({ name: 'list.bumped' });
    const rows = stateTopic({ name: 'list.rows', initial });
    const owner = topology('list', ({ read, reduceInto }) => reduceInto(rows, read(bump), bumped));
    const bus = createBus({ topologies: [owner] }).start();
    return {
      provide: (children) => <BusProvider bus={bus}>{children}</BusProvider>,
      useRow: (index) => useTopic(rows, (all) => all[index]!),
      useTotal: () => useTopic(rows, (all) => sum(...all).n),
      bump: (index) => bus.publish(bump, index),
    };
  },

  'Nidana (table)'(initial: Count[]): List {
    const bump = eventTopic<number>({ name: 'list.bumped' });
    const rows = tableTopic<number, Count>({ name: 'list.rows', initial: initial.entries() });
    const total = stateTopic({ name: 'list.total', initial: 0 });
    const owner = topology('list', ({ read, reduceInto, write }) => {
      reduceInto(rows, read(bump), (all, index) => all.update(index, (row) => increment(row!)));
      write(
        total,
        read(rows).map((all) => all.sum(amountOf)),
      );
    });
    const bus = createBus({ topologies: [owner] }).start();
    return {
      provide: (children) => <BusProvider bus={bus}>{children}</BusProvider>,
      useRow: (index) => useTopic(rows.row(index))!,
      useTotal: () => useTopic(total),
      bump: (index) => bus.publish(bump, index),
    };
  },

  Jotai(initial: Count[]): List {
    const rows = initial.map((row) => atom(row));
    const total = atom(0);
    const bump = atom(null, (_get, set, index: number) => {
      set(rows[index]!, increment);
      set(total, (before) => before + 1);
    });
    const store = createStore();
    return {
      provide: (children) => <JotaiProvider store={store}>{children}</JotaiProvider>,
      useRow: (index) => useAtomValue(rows[index]!),
      useTotal: () => useAtomValue(total),
      bump: (index) => store.set(bump, index),
    };
  },

  Zustand(rows: Count[]): List {
    const useStore = create(() => ({ rows, total: 0 }));
    return {
      provide: (children) => children,
      useRow: (index) => useStore((state) => state.rows[index]!),
      useTotal: () => useStore((state) => state.total),
      bump: (index) =>
        useStore.setState((state) => ({ rows: bumped(state.rows, index), total: state.total + 1 })),
    };
  },

  'Redux Toolkit'(rows: Count[]): List {
    const initialState = { rows, total: 0 };
    const { reducer, actions } = createSlice({
      name: 'rows',
      initialState,
      reducers: {
        bump(state, { payload }: PayloadAction<number>) {
          state.rows[payload]!.n++;
          state.total++;
        },
      },
    });
    const store = configureStore({ reducer });
    return {
      provide: (children) => <Provider store={store}>{children}</Provider>,
      useRow: (index) => useSelector((state: typeof initialState) => state.rows[index]!),
      useTotal: () => useSelector((state: typeof initialState) => state.total),
      bump: (index) => store.dispatch(actions.bump(index)),
    };
  },
};
