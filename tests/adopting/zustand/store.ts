import { createStore } from 'zustand/vanilla';

interface Drafts {
  unsent: string[];
  write(text: string): void;
  sendAll(): void;
}

export const store = createStore<Drafts>((set) => ({
  unsent: [],
  write: (text) => set(({ unsent }) => ({ unsent: [...unsent, text] })),
  sendAll: () => set({ unsent: [] }),
}));
