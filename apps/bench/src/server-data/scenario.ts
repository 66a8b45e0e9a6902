import { isDeepStrictEqual } from 'node:util';

/** What the server holds. */
export interface Row {
  readonly id: number;
  readonly n: number;
}

/** A cache over a server that answers at once. Each view tells `show` of the rows that it has after a change. */
export interface ServerCache {
  /** Holds a view of each row, and resolves when all have loaded. */
  holdItems(): Promise<void>;
  /** Holds one list of all rows, and resolves when it has loaded. */
  holdList(): Promise<void>;
  /** Sets `n` of each row optimistically, with no fetch afterwards, and resolves when all are saved. */
  updateEach(n: number): Promise<void>;
  /** Sets `n` of the first row to each of these in turn, without waiting, and resolves when all are saved. */
  updateOne(values: readonly number[]): Promise<void>;
  /** Creates these rows optimistically, under temporary ids, and resolves when all are saved. */
  createEach(values: readonly number[]): Promise<void>;
  /** Deletes the rows that it began with optimistically, and resolves when all are saved. */
  deleteEach(): Promise<void>;
  close(): void;
}

/** Makes a cache of these rows. */
export type OpenCache = (
  rows: readonly Row[],
  show: (row: Row | undefined) => void,
  showList: (rows: readonly Row[]) => void,
) => ServerCache;

/** The jobs that are timed. */
export const JOBS = [
  'Hold item views',
  'Update each row',
  'Update each row, with a list of all',
  'Queue as many updates to one row',
  'Create as many rows, with that list',
  'Delete each row, with that list',
] as const;

/** The milliseconds of processor time that each job takes for `count` rows. Throws if a view shows anything but the right rows. */
export async function timeJobs(open: OpenCache, count: number): Promise<number[]> {
  const rows = Array.from({ length: count }, (_, id) => ({ id, n: 0 }));
  const shown = new Array<number>(count);
  let list: readonly Row[] = [];
  const cache = open(
    rows,
    (row) => row && (shown[row.id] = row.n),
    (latest) => (list = latest),
  );

  const times: number[] = [];
  const time = async (job: () => Promise<void>): Promise<void> => {
    const start = process.cpuUsage();
    await job();
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  };
  const demandItems = (n: number): void => {
    if (!rows.every(({ id }) => shown[id] === n)) throw new Error(`An item view does not show ${n}.`);
  };
  const demandList = (expected: readonly Row[]): void => {
    if (!isDeepStrictEqual(list, expected))
      throw new Error(`The list is wrong after "${JOBS[times.length - 1]}".`);
  };

  await time(cache.holdItems);
  demandItems(0);
  await time(() => cache.updateEach(1));
  demandItems(1);
  await cache.holdList();
  await time(() => cache.updateEach(2));
  demandItems(2);
  demandList(rows.map(({ id }) => ({ id, n: 2 })));

  const values = rows.map(({ id }) => id + 3);
  const updated = rows.map(({ id }) => ({ id, n: id === 0 ? count + 2 : 2 }));
  const created = values.map((n, index) => ({ id: count + index, n }));
  await time(() => cache.updateOne(values));
  demandList(updated);
  await time(() => cache.createEach(values));
  demandList([...updated, ...created]);
  await time(cache.deleteEach);
  demandList(created);
  cache.close();
  return times;
}
