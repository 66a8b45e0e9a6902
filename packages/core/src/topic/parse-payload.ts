import type { StandardSchemaV1 } from '@standard-schema/spec';
import { demand, misuse } from '../errors/misuse';
import { wentAsync } from '../errors/thenable';
import { isTable, type TableKey } from './table-value';
import { demandTopic, initialValue, type Topic } from './topic';

function describe({ path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((segment) => String(typeof segment === 'object' ? segment.key : segment));
  return keys.length ? `${keys.join('.')}: ${message}` : message;
}

/** A table travels as a Map. A topic that starts as a table, as a store's state can, gets one back. */
export function revive(topic: Topic, value: unknown): unknown {
  // By its tag, since a Map may come from another realm.
  const isMap = Object.prototype.toString.call(value) === '[object Map]';
  const initial = isMap && topic.kind === 'state' && initialValue(topic);
  if (!isTable(initial)) return value;
  return [...(value as Map<TableKey, unknown>)].reduce(
    (table, [key, row]) => table.set(key, row),
    initial.clear(),
  );
}

/** Runs a topic's schema. A schema's messages can quote the value, so `sensitive` leaves them out. */
export function runSchema<T>({ name, schema }: Topic<T>, value: unknown, sensitive: boolean): T {
  if (!schema) return value as T;
  const result = schema['~standard'].validate(value);
  demand(!wentAsync(result), `"${name}"`, 'a synchronous schema');
  const outcome = result as StandardSchemaV1.Result<T>;
  if (!outcome.issues) return outcome.value;
  const details = sensitive ? '' : ` (${outcome.issues.slice(0, 5).map(describe).join('; ')})`;
  throw misuse('invalid-payload', `A value does not fit the schema of "${name}"${details}.`);
}

/**
 * Checks a value from outside (storage, a socket, another tab) against a topic's schema, and returns the
 * schema's output. Throws `invalid-payload`. A topic without a schema accepts anything.
 */
export function parsePayload<T>(topic: Topic<T>, value: unknown): T {
  demandTopic(topic, 'parsePayload()');
  return runSchema(topic, revive(topic, value), topic.sensitive === true);
}
