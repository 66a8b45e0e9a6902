import type { Page } from '../client';
import { type Entity, keyOf } from '../entity';

/** A later word on an entity: all of it, some of its fields, or that it is gone. */
export type Update = { readonly entity: Entity; readonly partial?: boolean | undefined } | 'deleted';

/** One read's place among those on their way. */
export interface Race {
  /** Returns the page's items, corrected by what has been learnt since they were asked for. */
  readonly finish: (page: Page<Entity>) => Entity[];
  readonly leave: () => void;
}

function correct(item: Entity | undefined, update: Update): Entity | undefined {
  if (update === 'deleted') return undefined;
  return update.partial ? item && { ...item, ...update.entity } : update.entity;
}

/** Keeps a slow response from undoing what a later read or a write has said about the same entity. */
export class Overtaking {
  /** For each read on its way, oldest first, what it has missed. */
  readonly #reads = new Set<Map<string, Update[]>>();

  /** Registers a read that is leaving now. */
  enter(signal: AbortSignal): Race {
    const missed = new Map<string, Update[]>();
    const leave = (): void => void this.#reads.delete(missed);
    this.#reads.add(missed);
    signal.addEventListener('abort', leave);
    const finish = ({ items, partial }: Page<Entity>): Entity[] => {
      const corrected = items.flatMap(
        (item) => (missed.get(keyOf(item)) ?? []).reduce<Entity | undefined>(correct, item) ?? [],
      );
      for (const entity of corrected) this.note(keyOf(entity), { entity, partial }, missed);
      leave();
      return corrected;
    };
    return { finish, leave };
  }

  /** Tells the reads on their way, or those that left before `until`, about an entity. */
  note(key: string, update: Update, until?: Map<string, Update[]>): void {
    for (const missed of this.#reads) {
      if (missed === until) return;
      missed.set(key, [...(missed.get(key) ?? []), update]);
    }
  }
}
