import { parsePayload, type StateTopic } from '@nidana/core';
import { stringify, unflatten } from 'devalue';
import { isPending } from './eventually';

/** The version of the wrapper around the data. The application versions the data itself. */
const FORMAT = 1;

// Taken from a method, so that a step can annotate its parameter with the shape that it knows.
type Migration = { step(previous: unknown): unknown }['step'];

/** Under each version, the function that makes its data from that of the version before. */
export type Migrations = Readonly<Record<number, Migration>>;

/** What the application expects of an entry. */
export interface Shape<T> {
  readonly topic: StateTopic<T>;
  readonly version: number;
  readonly migrate: Migrations;
}

/** What a stored text turned out to be. */
export type Decoded<T> =
  | { readonly status: 'readable'; readonly value: T; readonly migrated: boolean }
  | { readonly status: 'newer' }
  | { readonly status: 'unreadable'; readonly error: unknown };

/** Whether a value can be a version. */
export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** The stored text of a value. Throws for functions, symbols and class instances. */
export function encode(value: unknown, version: number): string {
  return `{"nidana":${FORMAT},"version":${version},"data":${stringify(value)}}`;
}

function upgrade(data: unknown, from: number, { version, migrate }: Shape<unknown>): unknown {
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

/** Opens a stored text, migrates it and checks it against the topic's schema. Never throws. */
export function decode<T>(text: string, shape: Shape<T>): Decoded<T> {
  try {
    const { nidana, version, data } = (JSON.parse(text) ?? {}) as Record<string, unknown>;
    if (isVersion(nidana) && nidana > FORMAT) return { status: 'newer' };
    if (nidana !== FORMAT || !isVersion(version)) throw new Error('It was not written by persist().');
    if (version > shape.version) return { status: 'newer' };
    const value = upgrade(unflatten(data as Parameters<typeof unflatten>[0]), version, shape);
    return { status: 'readable', value: parsePayload(shape.topic, value), migrated: version < shape.version };
  } catch (error) {
    return { status: 'unreadable', error };
  }
}
