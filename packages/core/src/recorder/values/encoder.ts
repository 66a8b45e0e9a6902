// Writes values as one flat list, in which each is there once and a new version lists only what has changed.
// Libraries for this stop at the first value that they cannot write, and know nothing of versions or tables.
import { NONE } from '../../runtime/model/node';
import { structuralEquals } from '../../topic/structural-equals';
import { isTable } from '../../topic/table-value';
import { HIDDEN } from '../notes';
import { isRows, partsOf } from './parts';

/** The position of another entry, or a stretch of the parts of one. */
export type Part = number | [entry: number, start: number, count: number];

/** A value that JSON has, or a type with its parts. Parts always come earlier in the list. */
export type Entry = string | number | boolean | null | [type: string, ...parts: Part[]];

const MAX_DEPTH = 200;
/** Getters can make new objects without end, so one value may have only so many. */
const MAX_OBJECTS = 1_000_000;
/** Below this many parts, it is shorter to list them again than to point at a stretch. */
const SMALL = 8;
/** How often a part that is not in its expected place is searched for, in one list. */
const SEARCHES = 16;

/** The rows that differ between two tables, each key followed by its row or NONE, if those alone make the new one. */
function changedRows(before: unknown, after: object): unknown[] | undefined {
  if (isRows(before) && isRows(after))
    return after.keys(before).flatMap((key) => [key, after.get(key) ?? NONE]);
  if (!isTable(before) || !isTable(after)) return undefined;
  const parts: unknown[] = [];
  let rebuilt = before;
  for (const { type, key, after: row } of after.changesSince(before)) {
    rebuilt = (type === 'removed' ? rebuilt.delete(key) : rebuilt.set(key, row)) as typeof before;
    parts.push(key, type === 'removed' ? NONE : row);
  }
  return structuralEquals(rebuilt['~keys'](), after['~keys']()) ? parts : undefined;
}

/** Even asking for the type of a value can throw, as with a revoked proxy. Such a value is then written on its own. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Collects values. The same object always gets the same position, so a replay sees the identities that the app had. */
export class Encoder {
  readonly entries: Entry[] = [];
  private readonly positions = new Map<unknown, number>();
  private readonly path = new Set<object>();
  private budget = 0;

  /** The position of a value. `before` is an earlier version of it, if there is one. */
  add(value: unknown, before?: unknown): number {
    this.budget = MAX_OBJECTS;
    return this.encode(value, before);
  }

  private encode(value: unknown, before?: unknown): number {
    // A Map takes -0 for 0.
    if (Object.is(value, -0)) return this.push(['number', this.encode('-0')]);
    const known = this.positions.get(value);
    if (known !== undefined) return known;
    let entry: Entry;
    if (typeof value === 'object' && value !== null) {
      if (this.path.has(value)) return this.push(['Unrecorded', this.encode('circular reference')]);
      if (this.path.size > MAX_DEPTH || this.budget-- <= 0)
        return this.push(['Unrecorded', this.encode('value that is too large')]);
      this.path.add(value);
      entry = this.objectEntry(value, this.positions.has(before) ? before : undefined);
      this.path.delete(value);
    } else {
      entry = this.primitiveEntry(value);
    }
    this.positions.set(value, this.entries.length);
    return this.push(entry);
  }

  private push(entry: Entry): number {
    return this.entries.push(entry) - 1;
  }

  private primitiveEntry(value: unknown): Entry {
    const type = typeof value;
    if (value === HIDDEN) return ['hidden'];
    if (value === NONE) return ['none'];
    if (type === 'undefined') return [type];
    if (type === 'function' || type === 'symbol') return ['Unrecorded', this.encode(type)];
    if (type === 'bigint' || (type === 'number' && !Number.isFinite(value)))
      return [type, this.encode(String(value))];
    return value as Entry;
  }

  private objectEntry(value: object, before: unknown): Entry {
    const changes = attempt(() => changedRows(before, value));
    if (changes) {
      const table = before as ReadonlyMap<unknown, unknown>;
      const rows = changes.map((part, index) =>
        this.encode(part, index % 2 === 1 ? table.get(changes[index - 1]) : undefined),
      );
      return ['changes', this.encode(before), ...rows];
    }
    const [type, parts] = partsOf(value);
    const [oldType, old] = typeof before === 'object' && before !== null ? partsOf(before) : [];
    const entry: Entry = [type];
    // An error gets other parts when it is read, so positions among them would not hold.
    const earlier = oldType === type && type !== 'Error' ? old! : [];
    // Parts that the earlier version has too are written as stretches of it. `shift` is how far they have moved.
    let shift = 0;
    let searches = SEARCHES;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const isAt = (place: number): boolean => place in earlier && Object.is(earlier[place], part);
      let place = index + shift;
      if (earlier.length > SMALL && !isAt(place) && searches-- > 0) place = earlier.indexOf(part);
      if (earlier.length <= SMALL || !isAt(place)) {
        entry.push(this.encode(part, earlier[index + shift]));
        continue;
      }
      shift = place - index;
      const last = entry.at(-1);
      if (Array.isArray(last) && last[1] + last[2] === place) last[2]++;
      else entry.push([this.encode(before), place, 1]);
    }
    return entry;
  }
}
