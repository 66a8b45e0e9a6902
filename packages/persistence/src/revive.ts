// How `persist` makes a value of stored data: it migrates the data, and checks it against the topic's schema.
import { parsePayload } from '@nidana/core';
import { isPending } from '@nidana/internal';
import { initialOf, isTable, partOf, type Picking, withPart } from './part';

// TypeScript checks a method's parameter loosely, so this type lets a step annotate it with the shape that it knows.
type Migration = { step(previous: unknown): unknown }['step'];

/** Under each version, the function that makes its data from that of the version before. */
export type Migrations = Readonly<Record<number, Migration>>;

/** What the application expects of an entry. */
interface Shape<T> extends Picking<T> {
  readonly version: number;
  readonly migrate: Migrations;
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

/** The value for data of version `from`. Throws if a step or the schema refuses it. */
export function revive<T>(data: unknown, from: number, shape: Shape<T>): T {
  return check(upgrade(data, from, shape) as T, shape);
}
