// Each tab stores its queue in a slot of its own, and holds that slot's Web Lock while it lives. One shared key
// would not do: a tab can read a stale localStorage even under a lock, and `pagehide` cannot wait for one.
import { decodeSlot, encodeSlot, epochKey, slotKey, SLOTS, type StoredEvent } from './format';
import { tryLock } from './lock';
import type { KeyValueStorage } from './options';
import { type Entry, type Queue, randomId } from './queue';

/** The stored copy of a queue. Its jobs run one after another, and never reject. */
export interface Archive {
  /** Takes over what earlier pages and closed tabs have left. */
  readonly collect: () => Promise<void>;
  /** Carries a reset to the other tabs or from them, and stores the queue. */
  readonly save: () => Promise<void>;
  /** Gives up the slot, once the jobs before it are done. */
  readonly close: () => Promise<void>;
}

/** What an archive needs of its outbox. */
export interface ArchiveOptions {
  readonly name: string;
  readonly storage: KeyValueStorage;
  readonly queue: Queue;
  /** The entry for a stored event, or nothing if this release of the app cannot use it. */
  readonly revive: (event: StoredEvent) => Entry | undefined;
  /** Starts to wait for the tabs that hold these slots to close. */
  readonly watch: (keys: readonly string[]) => Promise<void>;
  readonly warn: (problem: string, cause?: unknown) => void;
}

function toStored({ event, text, epoch }: Entry): StoredEvent[] {
  return text === undefined || epoch === undefined ? [] : [{ ...event, payload: text, epoch }];
}

/** Makes the archive of one outbox in one tab. */
export function createArchive({ name, storage, queue, revive, watch, warn }: ArchiveOptions): Archive {
  const keys = Array.from({ length: SLOTS }, (_, slot) => slotKey(name, slot));
  let own: { readonly key: string; readonly release: () => void } | undefined;
  /** The ids that this tab has put in its slot or taken from it. Whatever else is there is not its to remove. */
  let mine = new Set<string>();
  let epoch = '';
  /** Resets that the storage does not show yet. Until it does, what it holds is the last user's. */
  let erasedUpTo = queue.resets();
  let jobs = Promise.resolve();
  let nextSave: Promise<void> | undefined;
  let closed = false;

  const run = (job: () => Promise<void>): Promise<void> =>
    (jobs = jobs
      .then(() => (closed ? undefined : job()))
      .catch((error: unknown) => warn('cannot use its storage, so events may not survive a reload', error)));

  const read = async (key: string): Promise<StoredEvent[] | undefined> => {
    const events = decodeSlot(await storage.getItem(key));
    if (!events) warn(`cannot read what is stored under "${key}", and has left it there`);
    return events;
  };
  const write = (key: string, events: readonly StoredEvent[]): unknown =>
    events.length > 0 ? storage.setItem(key, encodeSlot(events)) : storage.removeItem(key);
  const isCurrent = (event: { readonly epoch?: string }): boolean => event.epoch === epoch;

  const erase = async (): Promise<void> => {
    const resets = queue.resets();
    if (erasedUpTo === resets) return;
    const mark = async (): Promise<unknown> => storage.setItem(epochKey(name), randomId());
    // The mark comes first, since it alone stops the other tabs. A full storage takes it once the slots are gone.
    const marked = await mark().then(
      () => true,
      () => false,
    );
    await Promise.all(keys.map(async (key) => (await read(key))?.length && storage.removeItem(key)));
    if (!marked) await mark();
    erasedUpTo = resets;
  };

  const readEpoch = async (): Promise<void> => {
    await erase();
    const resets = queue.resets();
    epoch = (await storage.getItem(epochKey(name))) ?? '';
    if (resets !== queue.resets() || resets !== erasedUpTo) return readEpoch();
    for (const entry of queue.entries()) entry.epoch ??= epoch;
    queue.remove(queue.entries().filter((entry) => !isCurrent(entry)));
  };

  const claim = async (): Promise<void> => {
    for (const key of keys) {
      const release = await tryLock(key);
      if (!release) continue;
      try {
        if (await read(key)) return void (own = { key, release });
      } finally {
        if (!own) release();
      }
    }
    warn(`has all ${SLOTS} of its slots in use, so this tab's events will not survive a reload`);
  };

  /** Resolves to whether the queue is stored. */
  const store = async (): Promise<boolean> => {
    const stored = own && (await read(own.key));
    if (!own || !stored) return false;
    const events = queue.entries().flatMap(toStored);
    for (const { id } of events) mine.add(id);
    const others = stored.filter((event) => isCurrent(event) && !mine.has(event.id));
    if (stored.length + events.length > 0) await write(own.key, [...others, ...events]);
    mine = new Set(events.map(({ id }) => id));
    return true;
  };

  /** Queues the usable events of a slot, and resolves to the others. */
  const take = async (key: string): Promise<StoredEvent[] | undefined> => {
    const stored = await read(key);
    if (!stored || erasedUpTo !== queue.resets()) return undefined;
    const unseen = stored.filter((event) => isCurrent(event) && !mine.has(event.id));
    const found = unseen.flatMap((event) => revive(event) ?? []);
    const ids = new Set(found.map(({ event }) => event.id));
    for (const id of ids) mine.add(id);
    queue.adopt(found);
    return unseen.filter(({ id }) => !ids.has(id));
  };

  const takeOver = async (key: string): Promise<void> => {
    const release = await tryLock(key);
    try {
      const rest = release && (await take(key));
      // They leave their old slot only once they are safe in this one.
      if (rest && (await store())) await write(key, rest);
    } finally {
      release?.();
    }
  };

  return {
    collect: () =>
      run(async () => {
        if (!own) await claim();
        await readEpoch();
        if (!own) return;
        await take(own.key);
        const others = keys.filter((key) => key !== own!.key);
        await watch(others);
        const texts = await Promise.all(others.map((key) => storage.getItem(key)));
        for (const [index, key] of others.entries()) if (texts[index]) await takeOver(key);
      }),
    save: () =>
      (nextSave ??= run(async () => {
        nextSave = undefined;
        await readEpoch();
        await store();
      })),
    close: () =>
      run(async () => {
        closed = true;
        own?.release();
      }),
  };
}
