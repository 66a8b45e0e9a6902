import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { Duellist } from '../duels';
import * as w from '../workloads';

/** The duel on Redux Toolkit. As with topologies, the slices are declared once. */
export const toolkitDuels: Duellist = {
  request(listener) {
    const added = (state: w.Count, { payload }: PayloadAction<number>): w.Count => w.add(state, payload);
    const slices = w
      .range(w.FEATURES)
      .map((index) => createSlice({ name: `slice${index}`, initialState: w.ZERO, reducers: { added } }));
    const reducer = Object.fromEntries(slices.map((slice) => [slice.name, slice.reducer]));
    const { name, actions } = slices[w.ACTIVE_FEATURE]!;
    const hear = listener();
    return (step) => {
      const store = configureStore({ reducer });
      store.dispatch(actions.added(step));
      hear(store.getState()[name]!);
    };
  },
};
