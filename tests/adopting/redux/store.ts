import { configureStore, createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const drafts = createSlice({
  name: 'drafts',
  initialState: { unsent: [] as string[] },
  reducers: {
    written: (state, { payload }: PayloadAction<string>) => void state.unsent.push(payload),
    sendAll: (state) => void (state.unsent = []),
  },
});

export const store = configureStore({ reducer: { drafts: drafts.reducer } });
