import type { StandardSchemaV1 } from '@standard-schema/spec';
import { demand, misuse } from '../errors/misuse';
import { wentAsync } from '../errors/thenable';
import { demandTopic, type Topic } from './topic';

function describe({ path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((segment) => String(typeof segment === 'object' ? segment.key : segment));
  return keys.length ? `${keys.join('.')}: ${message}` : message;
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
  return runSchema(topic, value, topic.sensitive === true);
}
