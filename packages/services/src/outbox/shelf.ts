import type { Depot } from './depot';
import {
  ANYONE,
  decodeHead,
  epochKey,
  oldSlotKey,
  type Owner,
  slotKey,
  SLOTS,
  type StoredEvent,
} from './format';
import { openOldSlot } from './old-slot';
import { randomId } from './random-id';
import { openSlot, removePages, type Source } from './slot';

/** One owner's part of the storage: a slot for each of their tabs, and a reset mark. */
export interface Shelf {
  readonly owner: Owner;
  /** The keys of the slots that a tab can store in. */
  readonly slotKeys: readonly string[];
  /** Those keys, and the keys of version 1. */
  readonly allKeys: readonly string[];
  /** The slots that have some text. */
  readonly sources: () => Promise<Source[]>;
  /** Notes a reset. The next `readEpoch` carries it out. */
  readonly reset: () => void;
  /** Whether nothing has been reset since `readEpoch` gave this mark. */
  readonly isCurrent: (epoch: string | undefined) => boolean;
  /** The reset mark. It rejects while the storage refuses a reset, so void events are never read. */
  readonly readEpoch: () => Promise<string>;
}

/** Makes a shelf. `rescue` is shown the events of each slot before a reset removes them. */
export function createShelf(
  depot: Depot,
  owner: Owner,
  rescue?: (source: Source, events: readonly StoredEvent[]) => Promise<void>,
): Shelf {
  const { name, storage, locks, resets } = depot;
  const slots = Array.from({ length: SLOTS }, (_, slot) => slot);
  const slotKeys = slots.map((slot) => slotKey(name, owner, slot));
  const oldKeys = owner === ANYONE ? slots.map((slot) => oldSlotKey(name, slot)) : [];
  const allKeys = [...oldKeys, ...slotKeys];
  let latest: string | undefined;

  const readMark = async (): Promise<string> => (await storage.getItem(epochKey(name, owner))) ?? '';
  const writeMark = async (): Promise<unknown> => storage.setItem(epochKey(name, owner), randomId());

  const sources = async (): Promise<Source[]> => {
    const texts = await Promise.all(allKeys.map(async (key) => storage.getItem(key)));
    return allKeys
      .filter((_, index) => typeof texts[index] === 'string')
      .map((key) => (oldKeys.includes(key) ? openOldSlot(depot, key) : openSlot(depot, key)));
  };

  /** Removes what is void in a slot. An open tab may be storing new events there, so its head is left to it. */
  const sweep = async (source: Source, readEpoch: () => Promise<string>): Promise<void> => {
    const { key } = source;
    if (oldKeys.includes(key)) return void (await source.load(readEpoch));
    const head = decodeHead((await storage.getItem(key)) ?? '');
    if (!head || head.epoch === (await readEpoch())) return;
    await removePages(depot, key, head);
    const release = await locks.take(key);
    if (release) await source.load(readEpoch).finally(release);
  };

  const erase = async (): Promise<void> => {
    if (rescue)
      for (const source of await sources()) await rescue(source, (await source.load(readMark)) ?? []);
    // The new mark is written first, since it is what stops the other tabs. If the storage is full, it is written
    // again once the slots have been emptied.
    const marked = await writeMark().then(
      () => true,
      () => false,
    );
    const readEpoch = marked ? readMark : async () => randomId();
    await Promise.all((await sources()).map((source) => sweep(source, readEpoch)));
    if (!marked) await writeMark();
  };

  const readEpoch = async (): Promise<string> => {
    const reset = resets.get(owner);
    if (reset) await erase();
    if (resets.get(owner) === reset) resets.delete(owner);
    latest = await readMark();
    return resets.has(owner) ? readEpoch() : latest;
  };

  return {
    owner,
    slotKeys,
    allKeys,
    sources,
    readEpoch,
    reset: () => void resets.set(owner, {}),
    isCurrent: (epoch) => epoch === latest && !resets.has(owner),
  };
}
