import { structuralEquals } from '@nidana/core';
import { isPlain, type Json, untag } from './json';
import { preview } from './preview';
import { tableIn, unlistedRows } from './table';

/** One difference. An addition has no `before`, and a removal no `after`. */
export interface Change {
  readonly path: string;
  readonly before: Json | undefined;
  readonly after: Json | undefined;
  /** In place of both: how many more rows of the table at `path` have changed. */
  readonly unlisted?: number;
}

type Fields = Map<string, Json>;

/** The parts of an object or a Map, each under the piece of a path that leads to it, such as `.name`. */
function fieldsOf(json: Json): Fields | undefined {
  const { type, value } = untag(json);
  if (isPlain(value)) {
    const step = (key: string): string =>
      /^[\p{L}_$][\p{L}\d_$]*$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
    return new Map(Object.entries(value).map(([key, child]) => [step(key), child]));
  }
  if (type !== 'Map' || !Array.isArray(value) || !value.every(Array.isArray)) return undefined;
  const fields: Fields = new Map(value.map(([key = null, child = null]) => [`.get(${preview(key)})`, child]));
  return fields.size === value.length ? fields : undefined;
}

/** What turned one value into another: the smallest parts that differ. */
export function diff(from: Json, to: Json): Change[] {
  const changes: Change[] = [];

  // With the common ends left out, an insertion is one change and not a shift of all that follows.
  const compareLists = (path: string, before: Json[], after: Json[]): void => {
    const shorter = Math.min(before.length, after.length);
    let start = 0;
    let end = 0;
    while (start < shorter && structuralEquals(before[start], after[start])) start++;
    while (start + end < shorter && structuralEquals(before.at(-1 - end), after.at(-1 - end))) end++;
    const [olds, news] = [before.slice(start, before.length - end), after.slice(start, after.length - end)];
    for (let index = 0; index < Math.max(olds.length, news.length); index++) {
      compare(`${path}[${start + index}]`, olds[index], news[index]);
    }
  };

  function compare(path: string, before: Json | undefined, after: Json | undefined): void {
    if (structuralEquals(before, after)) return;
    const table = after === undefined ? undefined : tableIn(after);
    if (table?.changes) {
      for (const row of table.changes)
        compare(`${path}.get(${JSON.stringify(row.key)})`, row.before, row.after);
      const unlisted = unlistedRows(table);
      if (unlisted > 0)
        changes.push({ path: path.replace(/^\./, ''), before: undefined, after: undefined, unlisted });
      return;
    }
    if (before !== undefined && after !== undefined && untag(before).type === untag(after).type) {
      const [olds, news] = [fieldsOf(before), fieldsOf(after)];
      if (olds && news) {
        for (const step of new Set([...olds.keys(), ...news.keys()]))
          compare(path + step, olds.get(step), news.get(step));
        return;
      }
      const [oldList, newList] = [untag(before).value, untag(after).value];
      if (Array.isArray(oldList) && Array.isArray(newList)) return compareLists(path, oldList, newList);
    }
    changes.push({ path: path.replace(/^\./, ''), before, after });
  }
  compare('', from, to);
  return changes;
}
