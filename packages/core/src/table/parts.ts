// The rows and keys of a table on a bus. Only those in use have slots, and one node hands each its changes.
// A part has no messages of its own: it carries its table's, so observers see a change once.
import { misuse, refusal } from '../errors/misuse';
import { post } from '../runtime/delivery/delivery';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin } from '../runtime/model/lineage';
import { createNode, emit } from '../runtime/model/node';
import type { Member, Node, Slot } from '../runtime/model/records';
import type { Part, Runtime } from '../runtime/model/runtime';
import { forget, peekSlot, slotOf, sweep } from '../runtime/publishing/slots';
import { closeSubscribers } from '../runtime/publishing/subscribers';
import { enqueue } from '../runtime/wave/rank-heap';
import { triggerResets } from '../runtime/wave/resets';
import { extendRun } from '../runtime/wiring/compile';
import { createMember } from '../runtime/wiring/members';
import { structuralEquals } from '../topic/structural-equals';
import { type AnyTable, demandTable, isTable, type TableKey } from '../topic/table-value';
import type { StateTopic } from '../topic/topic';
import { keepFolds, recallFolds } from './folds';
import { createTable } from './table';

/** Stands for the list of keys where a row's key is expected. */
export const KEYS = null;

type PartKey = TableKey | typeof KEYS;

/** What lies between a table and the parts of it that are in use. */
interface Fan {
  /** Its outputs are the parts' nodes, so loops, ranks and sensitivity are found as for any other. */
  readonly node: Node;
  /** Owns the parts, so that nobody else can, and keeps the table on the bus. */
  readonly member: Member;
  readonly parts: Map<PartKey, Slot>;
}

function select(table: unknown, key: PartKey): unknown {
  if (!isTable(table)) return undefined;
  return key === KEYS ? table['~keys']() : table.get(key);
}

/** Gives a part its value in the wave that changed its table. */
function pass(rt: Runtime, part: Slot, value: unknown, { cause, flow, source }: Node): void {
  const { node } = part;
  node.source = source;
  if (part.firstSubscriber !== undefined) post(rt, part, value, cause as number);
  emit(rt, node, value, cause, flow);
  for (const output of node.outputs) enqueue(rt, output);
  if (part.resets !== undefined) triggerResets(rt, part, cause as number);
}

function removeParts(rt: Runtime, parts: Iterable<Slot>, name: string): void {
  for (const part of [...parts]) {
    for (const user of [...part.users.keys()]) user.evict();
    forget(rt, part.topic);
    closeSubscribers(part, refusal('topic-in-use', name));
  }
}

function createFan(rt: Runtime, whole: Slot): Fan {
  const { name } = whole.topic;
  const parts = new Map<PartKey, Slot>();
  const node = createNode('pipe', [whole.node]);
  const member = createMember(rt, 'table', name, 'application', () => removeParts(rt, parts.values(), name));
  let seen = whole.node.value;

  const passChanges = (table: AnyTable): void => {
    const keys = parts.get(KEYS);
    const changes =
      parts.size > (keys ? 1 : 0) ? table.changesSince(isTable(seen) ? seen : createTable()) : [];
    seen = table;
    if (keys && !structuralEquals(keys.node.value, table['~keys']()))
      pass(rt, keys, table['~keys'](), whole.node);
    for (const { key, after } of changes) {
      const part = parts.get(key);
      if (part !== undefined) pass(rt, part, after, whole.node);
    }
  };
  node.fn = () => {
    try {
      passChanges(demandTable(whole.node.value, name));
    } catch (error) {
      reportFault(rt, error, whole.node.source, currentOrigin(rt), whole.node.secret);
    }
  };
  whole.seeded = () => {
    seen = whole.node.value;
    for (const [key, part] of parts) part.node.value = select(seen, key);
  };

  node.rank = whole.node.rank + 1;
  node.secret = whole.node.secret;
  whole.node.outputs.push(node);
  extendRun(whole.node);
  whole.users.set(member, false);
  return { node, member, parts };
}

function removeFan(rt: Runtime, whole: Slot, { node, member }: Fan): void {
  whole.node.outputs = whole.node.outputs.filter((output) => output !== node);
  extendRun(whole.node);
  whole.node.memory = whole.seeded = undefined;
  whole.users.delete(member);
  sweep(rt, whole);
}

/** As much of a slot as reading a part needs. It is its own node, and refuses what a write would ask for. */
class PartView {
  readonly node: PartView = this;
  readonly value: unknown;
  readonly secret: string | undefined;
  readonly owner: Member | undefined;
  readonly waiting: number;
  readonly waitingValue: unknown;
  readonly serverValue: unknown;

  constructor(part: Part, { node, owner, waiting, waitingValue, serverValue }: Slot) {
    this.value = part.select(node.value);
    this.secret = node.secret;
    this.owner = owner;
    this.waiting = waiting;
    this.waitingValue = part.select(waitingValue);
    this.serverValue = part.select(serverValue);
  }

  get topic(): never {
    return this.seeded();
  }

  get slot(): never {
    return this.seeded();
  }

  seeded(): never {
    throw misuse('not-owner', 'A row or the keys of a table cannot be written. Write or seed the table.');
  }
}

/** How a bus finds one part of a table. A topic's node has no other use for `memory`, so the links are kept there. */
class TablePart implements Part {
  constructor(
    readonly whole: StateTopic,
    private readonly key: PartKey,
  ) {}

  select(table: unknown): unknown {
    return select(table, this.key);
  }

  peek(rt: Runtime, subject: string): Slot {
    return new PartView(this, peekSlot(rt, this.whole, subject)) as unknown as Slot;
  }

  attach(rt: Runtime, part: Slot): void {
    const whole = slotOf(rt, this.whole, 'A row');
    if (!whole.seeded) whole.node.memory = createFan(rt, whole);
    const fan = whole.node.memory as Fan;
    const { value, cause, flow, source, secret } = whole.node;
    const { node } = part;
    Object.assign(node, {
      value: this.select(value),
      cause,
      flow,
      source,
      secret,
      inputs: [fan.node],
      rank: fan.node.rank + 1,
    });
    node.memory = fan.node.outputs.push(node) - 1;
    part.owner = fan.member;
    fan.parts.set(this.key, part);
    recallFolds(whole, this.key, part);
  }

  detach(rt: Runtime, part: Slot): void {
    const { node } = part;
    const whole = node.inputs[0]!.inputs[0]!.slot!;
    const fan = whole.node.memory as Fan;
    // The last output takes this one's place, since searching thousands would make a page slow to leave.
    const last = fan.node.outputs.pop()!;
    if (last !== node) fan.node.outputs[(last.memory = node.memory as number)] = last;
    fan.parts.delete(this.key);
    keepFolds(whole, this.key, part, (key) => select(whole.node.value, key as PartKey));
    if (fan.parts.size === 0) removeFan(rt, whole, fan);
  }
}

/** What makes a topic the row `key` of a table, or its keys. */
export function tablePart(whole: StateTopic, key: PartKey): Part {
  return new TablePart(whole, key);
}
