import { parsePayload, structuralEquals } from '@nidana/core';
import { toPortable } from '@nidana/core/extension';
import { isPending } from '@nidana/internal';
import { flatten } from './flatten';
import { initialOf, isTable, partOf, type Picking, withPart } from './part';
import { unflatten } from './unflatten';

/** The version of the wrapper around the data. The application versions the data itself. */
const FORMAT = 1;

// Taken from a method, so that a step can annotate its parameter with the shape that it knows.
type Migration = { step(previous: unknown): unknown }['step'];

/** Under each version, the function that makes its data from that of the version before. */
export type Migrations = Readonly<Record<number, Migration>>;

/** What the application expects of an entry. */
export interface Shape<T> extends Picking<T> {
  readonly version: number;
  readonly migrate: Migrations;
}

/** The optional fields of an entry, which make sure that a value that passes to a user is merged once. */
export interface Marks {
  /** Random, so that two entries with the same value have different digests. */
  readonly id?: string | undefined;
  /** The digests of the entries that this one includes, and that may not have been removed yet. */
  readonly took?: readonly string[] | undefined;
}

/** What removes an entry, by the names of the topics, for a page in which the entry's service never runs. */
export interface ResetRule {
  readonly events: readonly string[];
  readonly user?: string | undefined;
}

/** A stored value that could be read. */
export interface Found<T> extends Marks {
  readonly status: 'readable';
  readonly value: T;
  readonly migrated: boolean;
}

/** What a stored text turned out to be. */
export type Decoded<T> =
  | Found<T>
  | { readonly status: 'newer' | 'foreign' }
  | { readonly status: 'unreadable'; readonly error: unknown };

/** Whether a value can be a version. */
export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** The stored text of a value. Throws for functions, symbols and class instances. */
export function encode<T>(
  value: T,
  { topic, version }: Shape<T>,
  marks?: Marks & { readonly resetOn?: ResetRule | undefined },
): string {
  return JSON.stringify({ nidana: FORMAT, version, ...marks, data: flatten(toPortable(value, topic)) });
}

function upgrade<T>(data: unknown, from: number, { version, migrate }: Shape<T>): unknown {
  let value = data;
  for (let next = from + 1; next <= version; next++) {
    const step = migrate[next];
    if (!step) throw new Error(`It has version ${from}, and \`migrate\` has no step ${next}.`);
    value = step(value);
    if (isPending(value)) {
      value.then(undefined, () => undefined);
      throw new Error(`Step ${next} of \`migrate\` returned a promise. A step must be synchronous.`);
    }
  }
  return value;
}

/** The schema describes the whole state, so picked fields are checked in the company of the initial ones. */
function check<T>(data: T, shape: Shape<T>): T {
  const { topic, pick } = shape;
  if (pick && (typeof data !== 'object' || data === null)) throw new Error('It has no fields to `pick`.');
  const initial = initialOf(topic);
  const state = parsePayload(topic, withPart(shape, initial, partOf(shape, data)));
  if (isTable(initial) && !isTable(state)) throw new Error('It is no Map, which a table needs.');
  return partOf(shape, state);
}

/**
 * Opens a stored text, migrates it and checks it against the topic's schema. Data that `isForeign` turns down is
 * not examined further. Never throws.
 */
export function decode<T>(text: string, shape: Shape<T>, isForeign?: (data: unknown) => boolean): Decoded<T> {
  try {
    const { nidana, version, took, data } = (JSON.parse(text) ?? {}) as Record<string, unknown>;
    if (isVersion(nidana) && nidana > FORMAT) return { status: 'newer' };
    if (nidana !== FORMAT || !isVersion(version)) throw new Error('It was not written by persist().');
    const open = (): unknown => unflatten(data);
    if (isForeign?.(open())) return { status: 'foreign' };
    if (version > shape.version) return { status: 'newer' };
    const value = check(upgrade(open(), version, shape) as T, shape);
    return {
      status: 'readable',
      value,
      migrated: version < shape.version,
      took: Array.isArray(took) ? took : [],
    };
  } catch (error) {
    return { status: 'unreadable', error };
  }
}

/** The value in a stored text, if there is one and it can be read. */
export function valueIn<T>(text: string | null | undefined, shape: Shape<T>): Found<T> | undefined {
  const decoded = text ? decode(text, shape) : undefined;
  return decoded?.status === 'readable' ? decoded : undefined;
}

/** Whether a stored text holds this value. */
export function holds<T>(text: string | null | undefined, value: T, shape: Shape<T>): boolean {
  const stored = valueIn(text, shape);
  return !!stored && structuralEquals(stored.value, value);
}

/** The rule in a stored text, which may be anybody's. Only a text that starts like an entry and has one is parsed. */
export function resetRuleIn(text: unknown): ResetRule | undefined {
  if (typeof text !== 'string' || !text.startsWith('{"nidana":') || !text.includes('"resetOn":'))
    return undefined;
  try {
    const { resetOn } = JSON.parse(text) as { readonly resetOn?: ResetRule };
    return Array.isArray(resetOn?.events) ? resetOn : undefined;
  } catch {
    // The entry's own service reports damaged text.
    return undefined;
  }
}
