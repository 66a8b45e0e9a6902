// Keeps a hydrated value from being shown to somebody for whom it was not made, before its owner has run.
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { forgetPeeks, peekSlot } from '../runtime/publishing/slots';
import { addResetRule, unlinkResets } from '../runtime/wave/resets';
import { assignRanks } from '../runtime/wiring/ordering';
import type { StateTopic, Topic } from '../topic/topic';
import type { Entry } from './snapshot';

// Each read through a new declaration of a topic makes a slot that may never come onto the bus, and its reset rule
// keeps that slot in memory. So the slots are dropped once there are this many.
const MOST_SLOTS_PER_NAME = 100;

/** What a state topic of another Nidana package can declare under `'~guard'`. Private. */
interface Guard {
  readonly user: StateTopic;
  /** Whether the snapshot was made for somebody other than `user`. `snapshot` gives a topic's value in it. */
  isForeign(user: unknown, snapshot: (topic: Topic) => unknown): boolean;
}

/**
 * Makes the function that watches over a slot which has just been filled from `entries`. It calls `drop` if the value
 * is foreign already or a seed makes it so, and resets the slot in a wave that does.
 */
export function guardOf(rt: Runtime, entries: readonly Entry[]): (slot: Slot, drop: () => void) => void {
  const values = new Map(entries.map(({ name, value }) => [name, value]));
  /** The slots that are watched under each name. */
  const watched = new Map<string, Slot[]>();

  return (slot, drop) => {
    const { topic, node } = slot;
    const guard = (topic as { '~guard'?: Guard })['~guard'];
    if (!guard) return;
    const hydrated = node.value;
    const user = (): Slot => peekSlot(rt, guard.user, 'hydrate()');
    // An owner that runs looks after the value itself.
    const isForeign = (): boolean =>
      !slot.owner &&
      node.value === hydrated &&
      guard.isForeign(user().node.value, ({ name }) => values.get(name));
    if (isForeign()) return drop();

    const slots = watched.get(topic.name) ?? [];
    if (slots.length === MOST_SLOTS_PER_NAME) {
      const rules = rt.resetRules.get(guard.user.name);
      for (const old of slots.splice(0)) if (rules?.has(old)) unlinkResets(rt, old);
      forgetPeeks(rt);
    }
    watched.set(topic.name, [...slots, slot]);
    addResetRule(rt, guard.user.name, slot, isForeign);
    assignRanks([node]);

    // A seed is no message, so it triggers no rule.
    if (rt.phase !== 'new' && rt.phase !== 'starting') return;
    const { seeded } = user();
    user().seeded = () => {
      seeded?.();
      if (isForeign()) drop();
    };
  };
}
