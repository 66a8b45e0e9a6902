import type { Part } from '../runtime/model/runtime';
import { attachPart, detachPart, type Spread } from '../table/fan';
import type { StateTopic } from '../topic/topic';

/**
 * A read-only topic with what `select` picks from the state topic `whole`, for topologies to read. Like a table's row,
 * it costs nothing when another part changes: `concerned` names the keys that a change affects, each with a hint that
 * is passed to `select`. All selections of one topic must have the same `concerned`, and one `name` for each `key`.
 */
export function selectionOf<Whole, T, Hint>(
  whole: StateTopic<Whole>,
  name: string,
  key: string,
  select: (value: Whole, previous?: T, hint?: Hint) => T,
  concerned: (before: Whole, after: Whole) => Iterable<readonly [key: string, hint: Hint | undefined]>,
): StateTopic<T> {
  const spread: Spread = (before, after, parts, pass) => {
    for (const [other, hint] of concerned(before as Whole, after as Whole)) {
      const slot = parts.get(other);
      const update = slot?.topic['~part']!.select as typeof select;
      if (slot) pass(slot, update(after as Whole, slot.node.value as T, hint));
    }
  };
  const part: Part = {
    whole,
    select,
    peek: () => undefined,
    attach: (rt, slot) => attachPart(rt, slot, key, spread),
    detach: (rt, slot) => detachPart(rt, slot, key),
  };
  return {
    kind: 'state',
    name,
    sensitive: whole.sensitive,
    ephemeral: true,
    initial: undefined as T,
    '~part': part,
  };
}
