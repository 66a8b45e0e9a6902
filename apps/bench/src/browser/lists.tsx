import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { BusProvider, useTopic } from '@nidana/react';
import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { ReactNode } from 'react';
import { Provider, useSelector } from 'react-redux';
import { create } from 'zustand';
import { type Count, increment } from '../workloads';

/** A list of counters in one library. */
export interface List {
  provide(children: ReactNode): ReactNode;
  useRow(index: number): Count;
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
      bump: (index) => bus.publish(bump, index),
    };
  },

  Zustand(rows: Count[]): List {
    const useStore = create(() => ({ rows }));
    return {
      provide: (children) => children,
      useRow: (index) => useStore((state) => state.rows[index]!),
      bump: (index) => useStore.setState((state) => ({ rows: bumped(state.rows, index) })),
    };
  },

  'Redux Toolkit'(initialState: Count[]): List {
    const { reducer, actions } = createSlice({
      name: 'rows',
      initialState,
      reducers: { bump: (rows, { payload }: PayloadAction<number>) => void rows[payload]!.n++ },
    });
    const store = configureStore({ reducer });
    return {
      provide: (children) => <Provider store={store}>{children}</Provider>,
      useRow: (index) => useSelector((rows: Count[]) => rows[index]!),
      bump: (index) => store.dispatch(actions.bump(index)),
    };
  },
};
