// Compares a recorded value with one that the replay has made.
import { isRows, type Parts, partsOf } from '../../recorder/values/parts';
import { isTable } from '../../topic/table-value';

/** What engines add to an error to say where it was made. */
const ENGINE_FIELDS = ['stack', 'fileName', 'lineNumber', 'columnNumber', 'line', 'column', 'sourceURL'];

/** Whether an object has a prototype is no part of its content. */
function contentOf(value: object): Parts {
  const [type, parts] = partsOf(value);
  return [type === 'Dictionary' ? 'Object' : type, parts];
}

function fieldsOf(parts: readonly unknown[], from: number): Map<unknown, unknown> {
  const fields = new Map<unknown, unknown>();
  for (let index = from; index < parts.length; index += 2) fields.set(parts[index], parts[index + 1]);
  return fields;
}

/** Unlike `structuralEquals`, it compares errors and URLs by content, and never gives up. */
export function sameValue(expected: unknown, actual: unknown): boolean {
  /** Values that share their parts would otherwise be compared along every path. */
  const matched = new Map<object, object>();

  const sameLists = (left: readonly unknown[], right: readonly unknown[]): boolean =>
    left.length === right.length && left.every((item, index) => same(item, right[index]));

  const sameObjects = (left: object, right: object): boolean => {
    if (isRows(left) && isRows(right))
      return right.keys(left).every((key) => same(left.get(key), right.get(key)));
    if (isTable(left) && isTable(right))
      return (
        sameLists(left['~keys'](), right['~keys']()) &&
        right.changesSince(left).every(({ before, after }) => same(before, after))
      );
    const [[type, leftParts], [otherType, rightParts]] = [contentOf(left), contentOf(right)];
    if (type !== otherType || type === 'Unrecorded') return false;
    if (type !== 'Object' && type !== 'Error') return sameLists(leftParts, rightParts);
    // An error's first part is the name of its class, which a build changes, as it does the stack.
    const [a, b] = [leftParts, rightParts].map((parts) => fieldsOf(parts, type === 'Error' ? 1 : 0));
    if (type === 'Error') for (const key of ENGINE_FIELDS) for (const fields of [a, b]) fields!.delete(key);
    return a!.size === b!.size && [...a!].every(([key, value]) => b!.has(key) && same(value, b!.get(key)));
  };

  function same(left: unknown, right: unknown): boolean {
    if (Object.is(left, right)) return true;
    if (typeof left !== 'object' || typeof right !== 'object' || left === null || right === null)
      return false;
    if (matched.get(left) === right) return true;
    if (!sameObjects(left, right)) return false;
    matched.set(left, right);
    return true;
  }
  return same(expected, actual);
}
