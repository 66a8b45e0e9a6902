import { has, type History, isReadyFor, mayHave, type Write } from './history';

/** How many writes a tab keeps, and how many of other tabs' it tells a tab that has missed them. */
const KEPT = 64;
const TOLD = 8;

/** A write was made here, heard as it was made, or told later. Only one that was told can be very old. */
export type Source = 'own' | 'heard' | 'told';

/** A write, and how this tab came by it. */
export interface Entry<T> {
  readonly write: Write<T>;
  readonly source: Source;
}

/** The latest writes that a tab knows, in the order in which it learnt of them. */
export interface WriteLog<T> {
  add(write: Write<T>, source: Source): void;
  /** The first write that a history lacks and can take. */
  nextDue(history: History): Entry<T> | undefined;
  /** The writes for the next message: those made here since the last one, and if `isFull` the latest others. */
  tell(isFull: boolean): Write<T>[];
  all(): Write<T>[];
  /** Forgets the oldest. */
  trim(): void;
}

/** Makes an empty log. */
export function createWriteLog<T>(): WriteLog<T> {
  let entries: Entry<T>[] = [];
  const untold = new WeakSet<Write<T>>();
  const all = (): Write<T>[] => entries.map(({ write }) => write);
  return {
    all,
    add(write, source) {
      if (all().some(({ tab, clock }) => tab === write.tab && clock === write.clock)) return;
      entries.push({ write, source });
      if (source === 'own') untold.add(write);
    },
    nextDue: (history) =>
      entries.find(
        ({ write, source }) =>
          !(source === 'told' ? mayHave : has)(history, write) && isReadyFor(history, write),
      ),
    tell: (isFull) =>
      all().filter((write, at) => untold.delete(write) || (isFull && at >= entries.length - TOLD)),
    trim: () => void (entries = entries.slice(-KEPT)),
  };
}
