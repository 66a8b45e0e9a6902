// A slot is one tab's stored queue: a head and pages of a few events each, so that a change rewrites one page.
// The head is widened before a page is written and narrowed after one is removed. So whenever the tab dies,
// every page can be found.
import type { Depot } from './depot';
import {
  decodeHead,
  decodePage,
  encodeHead,
  encodePage,
  type Head,
  pageKey,
  type StoredEvent,
} from './format';
import { randomId } from './random-id';

/** The most events on a page. */
export const PAGE_SIZE = 25;

/** Stored events that a tab can take over. */
export interface Source {
  readonly key: string;
  /**
   * The events that count, or nothing if the text is unreadable. The mark is read after the text, so what was
   * stored under another mark is older than it, and is removed.
   */
  readonly load: (readEpoch: () => Promise<string>) => Promise<StoredEvent[] | undefined>;
  readonly remove: (ids: ReadonlySet<string>) => Promise<void>;
}

/** A slot of the current version. It must be loaded before it is changed. */
export interface Slot extends Source {
  readonly events: () => StoredEvent[];
  /** Whether it has been loaded under this mark, and nobody else has changed it since. */
  readonly isAsLeft: (epoch: string) => Promise<boolean>;
  /** Stores at most a page of events after the others. */
  readonly append: (events: readonly StoredEvent[]) => Promise<void>;
  /** The number of its first page. Lower numbers are free. */
  readonly firstPage: () => number;
  /** Stores events on a free page. Those with an id in `moved` are removed from the later page that they were on. */
  readonly insert: (page: number, events: readonly StoredEvent[], moved: Iterable<string>) => Promise<void>;
}

function pageNumbers({ first, last }: Pick<Head, 'first' | 'last'>): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Removes the pages that a head names. */
export async function removePages({ storage }: Depot, key: string, head: Head): Promise<void> {
  await Promise.all(
    pageNumbers(head).map(async (page) => storage.removeItem(pageKey(key, head.epoch, page))),
  );
}

/** Makes the handle of the slot with this key. */
export function openSlot(depot: Depot, key: string): Slot {
  const { storage } = depot;
  const writer = randomId().slice(0, 8);
  /** The pages in the storage. An unreadable one is `undefined`, and is never written. */
  const pages = new Map<number, readonly StoredEvent[] | undefined>();
  /** The pages whose stored text still has events that `pages` has lost. */
  const outdated = new Set<number>();
  let epoch: string | undefined;
  let headText: string | null = null;
  let [first, last] = [0, -1];

  const readHead = async (): Promise<string | null> => (await storage.getItem(key)) ?? null;
  const keyOf = (page: number): string => pageKey(key, epoch!, page);

  const writeHead = async (from: number, to: number): Promise<void> => {
    const text = from > to ? null : encodeHead({ epoch: epoch!, first: from, last: to, writer });
    if (text !== headText) await (text === null ? storage.removeItem(key) : storage.setItem(key, text));
    headText = text;
    [first, last] = text === null ? [0, -1] : [from, to];
  };

  const writePage = async (page: number, events: readonly StoredEvent[]): Promise<void> => {
    await (first > last ? writeHead(page, page) : writeHead(Math.min(first, page), Math.max(last, page)));
    await storage.setItem(keyOf(page), encodePage(events));
    pages.set(page, events);
  };

  // Events leave oldest first, so the search ends within a page or two, and needs no index of all ids.
  const forget = (ids: Iterable<string>, fromPage: number): void => {
    const sought = new Set(ids);
    for (let page = fromPage; page <= last && sought.size > 0; page++) {
      const events = pages.get(page) ?? [];
      const kept = events.filter(({ id }) => !sought.delete(id));
      if (kept.length === events.length) continue;
      pages.set(page, kept);
      outdated.add(page);
    }
  };

  const tidy = async (): Promise<void> => {
    const hasChanges = outdated.size > 0;
    for (const page of outdated) {
      const events = pages.get(page)!;
      if (events.length > 0) await storage.setItem(keyOf(page), encodePage(events));
      else await storage.removeItem(keyOf(page));
      if (events.length === 0) pages.delete(page);
      outdated.delete(page);
    }
    let [from, to] = [first, last];
    while (from <= to && !pages.has(from)) from++;
    while (from <= to && !pages.has(to)) to--;
    if (hasChanges || from !== first || to !== last) await writeHead(from, to);
  };

  // A tab that died while it moved events has left them on two pages. The earlier page is the newer place.
  const takeIn = (page: number, text: string, seen: Set<string>): void => {
    const stored = decodePage(text) ?? depot.unreadable(keyOf(page));
    const events = stored?.filter(({ id }) => !seen.has(id) && seen.add(id));
    pages.set(page, events);
    if (events && (events.length === 0 || events.length < stored!.length)) outdated.add(page);
  };

  const events = (): StoredEvent[] => pageNumbers({ first, last }).flatMap((page) => pages.get(page) ?? []);

  return {
    key,
    events,
    isAsLeft: async (now) => now === epoch && (await readHead()) === headText,

    async load(readEpoch) {
      epoch = undefined;
      const text = await readHead();
      let head = text === null ? null : decodeHead(text);
      if (head === undefined) return depot.unreadable(key);
      const now = await readEpoch();
      if (head && head.epoch !== now) {
        await removePages(depot, key, head);
        await storage.removeItem(key);
        head = null;
      }
      const numbers = head ? pageNumbers(head) : [];
      const texts = await Promise.all(numbers.map(async (page) => storage.getItem(pageKey(key, now, page))));

      pages.clear();
      outdated.clear();
      [epoch, headText, first, last] = head ? [now, text, head.first, head.last] : [now, null, 0, -1];
      const seen = new Set<string>();
      texts.forEach((page, index) => typeof page === 'string' && takeIn(numbers[index]!, page, seen));
      return events();
    },

    async remove(ids) {
      forget(ids, first);
      await tidy();
    },

    async append(events) {
      const tail = pages.get(last);
      if (tail && tail.length + events.length <= PAGE_SIZE) await writePage(last, [...tail, ...events]);
      else await writePage(last + 1, events);
    },

    firstPage: () => first,

    async insert(page, events, moved) {
      await writePage(page, events);
      forget(moved, page + 1);
      await tidy();
    },
  };
}
