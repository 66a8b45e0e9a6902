// Declares a table topic, and the topics of its parts: each row, and its keys.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { structuralEquals } from '../topic/structural-equals';
import { demandTable, type Table, type TableKey } from '../topic/table-value';
import {
  initialValue,
  stateTopic,
  type StateTopic,
  type StateTopicOptions,
  type TopicOptions,
} from '../topic/topic';
import { digest } from './digest';
import { KEYS, tablePart } from './parts';
import { createTable, demandKey } from './table';
import { tableSchema } from './table-schema';

/** A state topic that holds a {@link Table}. */
export interface TableTopic<K extends TableKey, V> extends StateTopic<Table<K, V>> {
  /** One row as a read-only state topic, which changes only when that row does. */
  row(key: K): StateTopic<V | undefined>;
  /** The keys as a read-only state topic, which changes only when a row comes or goes. */
  readonly keys: StateTopic<readonly K[]>;
}

/** The options of {@link tableTopic}. */
export interface TableTopicOptions<K extends TableKey, V> extends Omit<
  StateTopicOptions<Table<K, V>>,
  'initial' | 'schema'
> {
  /** The first rows, or a function that makes them once per bus. The default is none. */
  readonly initial?: Iterable<readonly [K, V]> | (() => Iterable<readonly [K, V]>);
  /** Checks each row that enters from outside and, in dev mode, each row that changes. */
  readonly schema?: StandardSchemaV1<unknown, V>;
}

function partTopic(table: StateTopic, name: string, key: TableKey | typeof KEYS): StateTopic {
  const part = tablePart(table, key);
  const initial = (): unknown => part.select(initialValue(table));
  const { sensitive, internal } = table;
  return { kind: 'state', name, sensitive, internal, ephemeral: true, initial, '~part': part };
}

/** Declares a state topic that holds rows by id. A change costs the same however many rows there are. */
export function tableTopic<K extends TableKey, V>(options: TableTopicOptions<K, V>): TableTopic<K, V> {
  const checked = stateTopic<unknown>({ initial: undefined, ...(options as TopicOptions<unknown>) });
  const { name, sensitive, schema, equals = structuralEquals } = checked;
  const { initial = [] } = options;
  const table = {
    ...checked,
    // An iterator can be read only once, and a table can be shared, so fixed rows become one table now.
    initial: typeof initial === 'function' ? () => createTable(initial()) : createTable(initial),
    schema: tableSchema(schema),
    // Every write is compared, in production too, so this is where a reducer that returns no table is stopped.
    equals: equals && ((before: unknown, after: unknown) => equals(before, demandTable(after, name))),
    row(key: K): StateTopic {
      demandKey(key, 'row() of a table');
      const text = typeof key === 'string' ? JSON.stringify(key) : String(key);
      return partTopic(table, `${name}.row(${sensitive ? digest(text) : text})`, key);
    },
  };
  const keys = Object.freeze(partTopic(table, `${name}.keys`, KEYS));
  // Not enumerable, since `keys` refers back to the table, and a topic can be logged as JSON.
  return Object.freeze(Object.defineProperty(table, 'keys', { value: keys })) as TableTopic<K, V>;
}
