/** What a resource holds: anything with an id. `1` and `'1'` name the same entity. */
export interface Entity {
  readonly id: string | number;
}

/** The type of an entity's `id`, or of any key if it has no such field. */
export type IdOf<T> = (T & Entity)['id'];

/** An object whose fields are not known. */
export type Fields = Readonly<Record<string, unknown>>;

/** Whether a value is an object other than an array. */
export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value can be an id. */
export function isId(value: unknown): value is Entity['id'] {
  return (typeof value === 'string' && value !== '') || Number.isFinite(value);
}

/** Whether a value is an object with an id. */
export function isEntity(value: unknown): value is Entity & Fields {
  return hasKey(value);
}

/** Whether a value is an object whose `idField` holds a key. */
export function hasKey(value: unknown, idField = 'id'): value is Fields {
  return isFields(value) && isId(value[idField]);
}
