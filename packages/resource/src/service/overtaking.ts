import type { Page } from '../client';
import type { Fields } from '../entity';
import type { Settings } from '../options';
import { keyOfItem, mayMatch, type Target, withNew } from '../query';

/**
 * Newer knowledge of an entity: all of it, `undefined` if it is deleted, or a function that gives its changed fields.
 */
type Word = Fields | undefined | ((older: Fields) => object | undefined);

/** One running read, which later reads and writes may overtake. */
export interface Race {
  /**
   * Ends the read. Returns its items, corrected by what has been learnt since it was sent, and with the
   * entities that were created meanwhile and may belong in the list.
   */
  readonly finish: (page: Page<Fields>) => Fields[];
  readonly leave: () => void;
}

/** Keeps a slow response from undoing what a later read or a write has said about the same entity. */
export interface Overtaking {
  /** Registers a read of a target that is leaving now. */
  readonly enter: (target: Target, signal: AbortSignal) => Race;
  /** Tells the reads on their way about an entity. */
  readonly note: (key: string, word: Word) => void;
  /** Tells the reads on their way of a new entity, which a list may lack. */
  readonly noteNew: (entity: Fields) => void;
  /** Registers a write to an entity that is leaving now. */
  readonly watch: (key: string) => void;
  /**
   * Ends that write. Returns the entity as a read that left after it has brought it, if there was such a read. That
   * is an empty object if the read has not brought it yet, or has failed.
   */
  readonly unwatch: (key: string) => Fields | undefined;
}

/** Makes the {@link Overtaking} of one resource. */
export function overtakingOf(settings: Settings): Overtaking {
  const { keyOf } = settings;
  // Counts the reads that leave and the writes that are answered, and so says which of two is the later.
  let clock = 0;
  // When each read on its way has left.
  const reads = new Set<number>();
  // What has been learnt about each entity, and what has been created, since there last was no read on its way.
  const news = new Map<string, (readonly [at: number, word: Word])[]>();
  let created: (readonly [at: number, entity: Fields])[] = [];
  // When the write on its way to each entity has left, and what a later read has said of that entity.
  const writes = new Map<string, { readonly at: number; rival?: Fields }>();

  const contest = (key: string, rival: Fields, at: number): void => {
    const write = writes.get(key);
    if (write && write.at < at) write.rival = rival;
  };

  const note = (key: string, word: Word, at = ++clock): void => {
    if (reads.size === 0) return;
    const words = news.get(key) ?? [];
    words.push([at, word]);
    // A whole entity makes what was learnt before it needless.
    news.set(key, typeof word === 'function' ? words : words.filter(([other]) => other >= at));
  };

  return {
    note,

    noteNew(entity) {
      if (reads.size > 0) created.push([++clock, entity]);
      note(keyOf(entity), entity);
    },

    watch: (key) => writes.set(key, { at: clock }),

    unwatch(key) {
      const rival = writes.get(key)?.rival;
      writes.delete(key);
      return rival;
    },

    enter(target, signal) {
      const leftAt = ++clock;
      const leave = (): void => {
        reads.delete(leftAt);
        if (reads.size > 0) return;
        news.clear();
        created = [];
      };
      const catchUp = (item: Fields | undefined): Fields | undefined =>
        (news.get(item ? keyOf(item) : keyOfItem(target)) ?? []).reduce<Fields | undefined>(
          (entity, [at, word]) =>
            at < leftAt
              ? entity
              : typeof word === 'function'
                ? entity && { ...entity, ...word(entity) }
                : word,
          item,
        );
      reads.add(leftAt);
      contest(keyOfItem(target), {}, leftAt);
      signal.addEventListener('abort', leave);
      const finish: Race['finish'] = ({ items, partial }) => {
        // An item that the server did not have may have come into being since.
        const asked =
          'id' in target
            ? [items[0]]
            : withNew(
                settings,
                items,
                created.flatMap(([at, entity]) =>
                  at > leftAt && mayMatch(target.query, entity) ? [entity] : [],
                ),
              );
        const current = asked.map(catchUp).filter((item) => !!item);
        leave();
        for (const entity of current) {
          note(keyOf(entity), partial ? () => entity : entity, leftAt);
          contest(keyOf(entity), entity, leftAt);
        }
        return current;
      };
      return { finish, leave };
    },
  };
}
