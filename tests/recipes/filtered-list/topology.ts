import { combine, debounce, topology, type Topology } from '@nidana/core';
import { exact, fuzzy, type Matcher, wordPrefix } from './matchers';
import { items, matches, type Mode, mode, modeChosen, query, text, typed } from './topics';

export function filterTopology(custom: Partial<Record<Mode, Matcher>> = {}): Topology {
  const matchers = { wordPrefix, fuzzy, exact, ...custom };
  const filterItems = (all: readonly string[], wanted: string, chosen: Mode) =>
    wanted.trim() ? all.filter((item) => matchers[chosen](item, wanted)) : all;

  return topology('filter', ({ read, write }) => {
    write(text, read(typed));
    write(query, read(text).pipe(debounce(200)));
    write(mode, read(modeChosen));
    write(matches, combine(read(items), read(query), read(mode), filterItems));
  });
}
