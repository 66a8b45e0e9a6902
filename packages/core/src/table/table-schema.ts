// The schema of a whole table. Storage, snapshots and other tabs carry a table as a Map, and this makes it a table again.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isThenable } from '../errors/thenable';
import { isTable, type TableKey } from '../topic/table-value';
import { createTable } from './table';

function validate(
  value: unknown,
  rowSchema: StandardSchemaV1 | undefined,
): ReturnType<StandardSchemaV1['~standard']['validate']> {
  // By its tag, since a Map may come from another realm.
  const isMap = Object.prototype.toString.call(value) === '[object Map]';
  if (!isMap && !isTable(value)) return { issues: [{ message: 'It is neither a table nor a Map' }] };
  let table = createTable();
  for (const [key, row] of value as Map<TableKey, unknown>) {
    const result = rowSchema?.['~standard'].validate(row) ?? { value: row };
    if (isThenable(result)) return result as Promise<never>;
    const { issues, value: parsed } = result as StandardSchemaV1.SuccessResult<unknown> &
      Partial<StandardSchemaV1.FailureResult>;
    if (issues)
      return {
        issues: (issues as StandardSchemaV1.Issue[]).map(({ message, path = [] }) => ({
          message,
          path: [key, ...path],
        })),
      };
    table = table.set(key, parsed);
  }
  return { value: table };
}

/** A schema that takes a table or a Map whose rows fit `rowSchema`, and gives a table. */
export function tableSchema(rowSchema: StandardSchemaV1 | undefined): StandardSchemaV1 {
  return { '~standard': { version: 1, vendor: 'nidana', validate: (value) => validate(value, rowSchema) } };
}
