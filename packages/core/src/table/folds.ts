// A reducer that is activated again must not fold an unchanged row a second time. Other topics remember that on their
// slot, but a row's slot goes when nothing reads it, so the table remembers.
import type { Slot } from '../runtime/model/records';
import type { AnyTable } from '../topic/table-value';

/** By key, the slots that rows had when a reducer of theirs stopped. A topic's node has no other use for `seed`. */
type Folded = Map<unknown, Slot>;

/** How many outdated records may wait before they are looked for. */
const SLACK = 64;

/** Keeps how far reducers have folded a part that leaves the bus. `valueOf` gives a part as it is now. */
export function keepFolds(whole: Slot, key: unknown, part: Slot, valueOf: (key: unknown) => unknown): void {
  if (!part.foldedInto) return;
  const folded = (whole.node.seed ??= new Map()) as Folded;
  if (folded.size > 2 * (whole.node.value as AnyTable).size + SLACK) {
    for (const [other, { node }] of folded)
      if (node.value === undefined || node.value !== valueOf(other)) folded.delete(other);
  }
  folded.set(key, part);
}

/** Gives a part that comes back unchanged the message that it had, and what reducers have made of that. */
export function recallFolds(whole: Slot, key: unknown, part: Slot): void {
  const folded = whole.node.seed as Folded | undefined;
  const earlier = folded?.get(key);
  folded?.delete(key);
  if (!earlier || earlier.node.value !== part.node.value) return;
  part.foldedInto = earlier.foldedInto;
  part.node.cause = earlier.node.cause;
}
