import type { Depot } from './depot';
import { decodeOldSlot, encodeOldSlot, type OldEvent } from './format';
import type { Source } from './slot';

/** Makes the handle of a slot of version 1, which has a tab's whole queue under one key. */
export function openOldSlot({ storage, unreadable }: Depot, key: string): Source {
  const read = async (): Promise<OldEvent[] | undefined> =>
    decodeOldSlot(await storage.getItem(key)) ?? unreadable(key);

  const keep = async (
    stored: readonly OldEvent[],
    test: (event: OldEvent) => boolean,
  ): Promise<OldEvent[]> => {
    const kept = stored.filter(test);
    if (kept.length === stored.length) return kept;
    await (kept.length > 0 ? storage.setItem(key, encodeOldSlot(kept)) : storage.removeItem(key));
    return kept;
  };

  return {
    key,
    async load(readEpoch) {
      const stored = await read();
      if (!stored) return undefined;
      const epoch = await readEpoch();
      const counts = (event: OldEvent): boolean => event.epoch === epoch;
      // A storage that refuses writes can still deliver what it holds.
      return keep(stored, counts).catch(() => stored.filter(counts));
    },
    async remove(ids) {
      await keep((await read()) ?? [], ({ id }) => !ids.has(id));
    },
  };
}
