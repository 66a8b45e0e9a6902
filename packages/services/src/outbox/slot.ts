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
  readonly has: (id: string) => boolean;
  readonly events: () => StoredEvent[];
  /** Whether it has been loaded under this mark, and nobody else has changed it since. */
  readonly isAsLeft: (epoch: string) => Promise<boolean>;
  /** Stores at most a page of events after the others. */
  readonly append: (events: readonly StoredEvent[]) => Promise<void>;
  /** The number of its first page. Lower numbers are free. */
  readonly firstPage: () => number;
  /** Stores events on a free page. Those that it had already are moved. */
  readonly insert: (page: number, events: readonly StoredEvent[]) => Promise<void>;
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
  const pageOf = new Map<string, number>();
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
    forget(new Set(events.flatMap(({ id }) => (pageOf.get(id) === page ? [] : id))));
    pages.set(page, events);
    for (const { id } of events) pageOf.set(id, page);
  };

  const forget = (ids: ReadonlySet<string>): void => {
    const touched = new Set([...ids].flatMap((id) => pageOf.get(id) ?? []));
    for (const id of ids) pageOf.delete(id);
    for (const page of touched) {
      pages.set(
        page,
        pages.get(page)!.filter(({ id }) => !ids.has(id)),
      );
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
  const takeIn = (page: number, text: string): void => {
    const stored = decodePage(text) ?? depot.unreadable(keyOf(page));
    const events = stored?.filter(({ id }) => !pageOf.has(id) && pageOf.set(id, page));
    pages.set(page, events);
    if (events && (events.length === 0 || events.length < stored!.length)) outdated.add(page);
  };

  const events = (): StoredEvent[] => pageNumbers({ first, last }).flatMap((page) => pages.get(page) ?? []);

  return {
    key,
    events,
    has: (id) => pageOf.has(id),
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

      for (const known of [pages, pageOf, outdated]) known.clear();
      [epoch, headText, first, last] = head ? [now, text, head.first, head.last] : [now, null, 0, -1];
      texts.forEach((page, index) => typeof page === 'string' && takeIn(numbers[index]!, page));
      return events();
    },

    async remove(ids) {
      forget(ids);
      await tidy();
    },

    async append(events) {
      const tail = pages.get(last);
      if (tail && tail.length + events.length <= PAGE_SIZE) await writePage(last, [...tail, ...events]);
      else await writePage(last + 1, events);
    },

    firstPage: () => first,

    async insert(page, events) {
      await writePage(page, events);
      await tidy();
    },
  };
}
