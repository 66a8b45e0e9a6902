// A table cannot be cloned, so it travels as a Map. Only the topic's own initial value knows how to make one again,
// which keeps the code of tables out of apps that have none.
import { NidanaError, parsePayload, type StateTopic, type Topic } from '@nidana/core';
import { toPortable } from '@nidana/core/extension';

/** The places in a message that hold values of its topic. `writes` is there with `merge`. */
interface Values {
  readonly payload?: unknown;
  readonly writes?: unknown;
}

const isTable = (value: unknown): boolean => !Object.is(toPortable(value), value);

function convertWrites<M extends Values>(message: M, convert: (value: unknown) => unknown): M {
  if (!Array.isArray(message.writes)) return message;
  const writes = message.writes.map((write?: { base?: unknown; value?: unknown }) => ({
    ...write,
    base: convert(write?.base),
    value: convert(write?.value),
  }));
  return { ...message, writes };
}

/** The message with Maps in place of its tables. Throws if the other side would be left with a Map. */
export function flattenTables(message: Values, topic: Topic): object {
  if (!isTable(message.payload)) return message;
  const payload = toPortable(message.payload, topic);
  if (isTable(payload)) {
    const remedy = 'Send `new Map(table)`, and call `createTable` on the other side.';
    throw new NidanaError('invalid-payload', `A table crosses only as the value of a table topic. ${remedy}`);
  }
  return convertWrites({ ...message, payload }, toPortable);
}

/** The message with tables in its writes. A write is checked against the schema only if it has to be merged. */
export function reviveWrites<M extends Values>(message: M, topic: StateTopic): M {
  const unchecked = { ...topic, schema: undefined };
  return convertWrites(message, (value) => parsePayload(unchecked, value));
}
