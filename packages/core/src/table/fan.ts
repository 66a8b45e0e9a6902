// The parts of a state topic on a bus. Only those in use have slots, and one node hands each its changes.
// A part has no messages of its own: it carries those of the whole, so observers see a change once.
import { refusal } from '../errors/misuse';
import { post } from '../runtime/delivery/delivery';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import { createNode, emit } from '../runtime/model/node';
import type { Member, Node, Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { forget, slotOf, sweep } from '../runtime/publishing/slots';
import { closeSubscribers } from '../runtime/publishing/subscribers';
import { enqueue } from '../runtime/wave/rank-heap';
import { triggerResets } from '../runtime/wave/resets';
import { extendRun } from '../runtime/wiring/compile';
import { createMember } from '../runtime/wiring/members';

/** Gives a part its value in the wave that changed the whole. */
export type Pass = (part: Slot, value: unknown) => void;

/** Passes a new value to each of the `parts` in use that a change of the whole concerns. */
export type Spread = (before: unknown, after: unknown, parts: ReadonlyMap<unknown, Slot>, pass: Pass) => void;

/** What lies between a topic and the parts of it that are in use. */
interface Fan {
  /** Its outputs are the parts' nodes, so loops, ranks and sensitivity are found as for any other. */
  readonly node: Node;
  /** Owns the parts, so that nobody else can, and keeps the whole on the bus. */
  readonly member: Member;
  readonly parts: Map<unknown, Slot>;
}

function createFan(rt: Runtime, whole: Slot, spread: Spread): Fan {
  const { name } = whole.topic;
  const root = whole.node;
  const parts = new Map<unknown, Slot>();
  const node = createNode('pipe', [root]);
  const member = createMember(rt, 'table', name, 'application', () => {
    for (const part of [...parts.values()]) {
      for (const user of [...part.users.keys()]) user.evict();
      forget(rt, part.topic);
      closeSubscribers(part, refusal('topic-in-use', name));
    }
  });
  let seen = root.value;

  const pass: Pass = (part, value) => {
    part.node.source = root.source;
    if (part.firstSubscriber !== undefined) post(rt, part, value, root.cause as number);
    emit(rt, part.node, value, root.cause, root.flow);
    for (const output of part.node.outputs) enqueue(rt, output);
    if (part.resets !== undefined) triggerResets(rt, part, root.cause as number);
  };
  node.fn = () => {
    try {
      spread(seen, root.value, parts, pass);
      seen = root.value;
    } catch (error) {
      reportFault(rt, error, root.source, currentOrigin(rt), root.secret);
    }
  };
  whole.seeded = () => {
    seen = root.value;
    for (const part of parts.values()) part.node.value = part.topic['~part']!.select(seen);
  };

  node.rank = root.rank + 1;
  node.secret = root.secret;
  root.outputs.push(node);
  extendRun(root);
  whole.users.set(member, false);
  return { node, member, parts };
}

/**
 * Hangs the slot of a part on its whole, whose slot it returns. A topic's node has no other use for `memory`, so the
 * links are kept there.
 */
export function attachPart(rt: Runtime, part: Slot, key: unknown, spread: Spread): Slot {
  const link = part.topic['~part']!;
  const whole = slotOf(rt, link.whole, 'A row');
  // Only a fan sets `seeded` on a topic that has parts, so that tells whether there is one already.
  if (!whole.seeded) whole.node.memory = createFan(rt, whole, spread);
  const fan = whole.node.memory as Fan;
  const { value, cause, flow, source, secret } = whole.node;
  Object.assign(part.node, {
    value: link.select(value),
    cause,
    flow,
    source,
    secret,
    inputs: [fan.node],
    rank: fan.node.rank + 1,
  });
  part.node.memory = fan.node.outputs.push(part.node) - 1;
  part.owner = fan.member;
  fan.parts.set(key, part);
  return whole;
}

/** Takes a part off its whole, whose slot it returns. The fan goes with the last part. */
export function detachPart(rt: Runtime, slot: Slot, key: unknown): Slot {
  const root = slot.node.inputs[0]!.inputs[0]!;
  const whole = root.slot!;
  const fan = root.memory as Fan;
  // The last output takes this one's place, since searching thousands would make a page slow to leave.
  const last = fan.node.outputs.pop()!;
  if (last !== slot.node) fan.node.outputs[(last.memory = slot.node.memory as number)] = last;
  fan.parts.delete(key);
  if (fan.parts.size === 0) {
    root.outputs = root.outputs.filter((output) => output !== fan.node);
    extendRun(root);
    root.memory = whole.seeded = undefined;
    whole.users.delete(fan.member);
    sweep(rt, whole);
  }
  return whole;
}
