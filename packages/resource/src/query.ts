import { type Entity, type Fields, isFields } from './entity';
import { demandValid } from './misuse';

type QueryValue = string | number | boolean | Date | null | undefined | readonly QueryValue[] | Query;

/** The parameters of a list. `undefined` is left out, and a `Date` becomes its ISO text. */
export interface Query {
  readonly [name: string]: QueryValue;
}

/** What a view asks the server for. */
export type Target = { readonly query: Fields } | { readonly id: Entity['id'] };

const MAX_DEPTH = 20;

function normalise(value: unknown, subject: string, depth: number): unknown {
  demandValid(depth < MAX_DEPTH, subject, 'depth');
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (Number.isFinite(value)) return value;
  if (value instanceof Date && !Number.isNaN(+value)) return value.toISOString();
  if (Array.isArray(value)) {
    return value.filter((item) => item !== undefined).map((item) => normalise(item, subject, depth + 1));
  }
  demandValid(
    isFields(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null,
    subject,
    'query',
  );
  const names = Object.keys(value).filter((name) => value[name] !== undefined);
  return Object.fromEntries(names.sort().map((name) => [name, normalise(value[name], subject, depth + 1)]));
}

/** A copy of a query in one fixed form, so that equal queries have equal JSON. */
export function normaliseQuery(query: unknown, subject: string): Fields {
  const copy = normalise(query, subject, 0);
  demandValid(isFields(copy), subject, 'list');
  return copy;
}

/** Equal targets have equal keys. */
export function keyOfTarget(target: Target): string {
  return 'id' in target ? `item:${target.id}` : `list:${JSON.stringify(target.query)}`;
}

/** Whether a new entity may belong in a list: no parameter that names one of its fields contradicts it. */
export function mayMatch(query: Fields, entity: object): boolean {
  const texts = (value: unknown): string[] => [value].flat().map(String);
  return Object.entries({ ...query, ...(isFields(query.filter) && query.filter) }).every(([name, wanted]) => {
    if (!Object.hasOwn(entity, name) || isFields(wanted)) return true;
    const actual = texts((entity as Fields)[name]);
    return texts(wanted).some((text) => actual.includes(text));
  });
}

/** The key of the entity that a target names. It is empty for a list, and no entity has that key. */
export function keyOfItem(target: Target | undefined): string {
  return target && 'id' in target ? String(target.id) : '';
}

/** The rows of a list, with the `added` ones where new entities go. Those are given oldest first. */
export function withNew<Row>(
  { prepend }: { readonly prepend?: boolean },
  rows: readonly Row[],
  added: Row[],
): Row[] {
  return prepend ? [...added.reverse(), ...rows] : [...rows, ...added];
}
