import type { Page } from '../client';
import { type Entity, keyOf } from '../entity';

/** A later word on an entity: all of it or some of its fields, that it is new, or that it is gone. */
type Update =
  { readonly type: 'whole' | 'partial' | 'created'; readonly entity: Entity } | { readonly type: 'deleted' };

type Missed = Map<string, Update[]>;

/** One read's place among those on their way. */
export interface Race {
  /** The page's items, corrected by what has been learnt since they were asked for, and the new ones that `belong`. */
  readonly finish: (page: Page<Entity>, belong: (entity: Entity) => boolean) => Entity[];
  readonly leave: () => void;
}

function correct(item: Entity | undefined, update: Update): Entity | undefined {
  if (update.type === 'deleted') return undefined;
  return update.type === 'partial' ? item && { ...item, ...update.entity } : update.entity;
}

function catchUp(items: readonly Entity[], missed: Missed, belong: (entity: Entity) => boolean): Entity[] {
  const all = new Map(items.map((item) => [keyOf(item), item]));
  for (const [key, [first]] of missed) {
    if (first?.type === 'created' && belong(first.entity)) all.set(key, first.entity);
  }
  return [...all].flatMap(
    ([key, item]) => (missed.get(key) ?? []).reduce(correct, item as Entity | undefined) ?? [],
  );
}

/** Keeps a slow response from undoing what a later read or a write has said about the same entity. */
export class Overtaking {
  /** For each read on its way, oldest first, what it has missed. */
  readonly #reads = new Set<Missed>();

  /** Registers a read that is leaving now. */
  enter(signal: AbortSignal): Race {
    const missed: Missed = new Map();
    const leave = (): void => void this.#reads.delete(missed);
    this.#reads.add(missed);
    signal.addEventListener('abort', leave);
    const finish: Race['finish'] = ({ items, partial }, belong) => {
      const current = catchUp(items, missed, belong);
      for (const entity of current)
        this.note(keyOf(entity), { type: partial ? 'partial' : 'whole', entity }, missed);
      leave();
      return current;
    };
    return { finish, leave };
  }

  /** Tells the reads on their way, or those that left before `until`, about an entity. */
  note(key: string, update: Update, until?: Missed): void {
    for (const missed of this.#reads) {
      if (missed === until) return;
      missed.set(key, [...(missed.get(key) ?? []), update]);
    }
  }
}
