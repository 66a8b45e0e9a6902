// The rows and keys of a table, as parts of its topic on a bus.
import { misuse } from '../errors/misuse';
import type { Member, Slot } from '../runtime/model/records';
import type { Part, Runtime } from '../runtime/model/runtime';
import { peekSlot } from '../runtime/publishing/slots';
import { structuralEquals } from '../topic/structural-equals';
import { demandTable, isTable, type TableKey } from '../topic/table-value';
import type { StateTopic } from '../topic/topic';
import { attachPart, detachPart, type Spread } from './fan';
import { keepFolds, recallFolds } from './folds';
import { createTable } from './table';

/** Stands for the list of keys where a row's key is expected. */
export const KEYS = null;

type PartKey = TableKey | typeof KEYS;

function select(table: unknown, key: PartKey): unknown {
  if (!isTable(table)) return undefined;
  return key === KEYS ? table['~keys']() : table.get(key);
}

/** Passes on the changed rows of the table topic `name`, and its keys if they have changed. */
function spreadRows(name: string): Spread {
  return (before, value, parts, pass) => {
    const table = demandTable(value, name);
    const keys = parts.get(KEYS);
    const changes =
      parts.size > (keys ? 1 : 0) ? table.changesSince(isTable(before) ? before : createTable()) : [];
    if (keys && !structuralEquals(keys.node.value, table['~keys']())) pass(keys, table['~keys']());
    for (const { key, after } of changes) {
      const part = parts.get(key);
      if (part !== undefined) pass(part, after);
    }
  };
}

/**
 * Stands in for the slot of a part that is only read, which is much cheaper than making one. It serves as its own node.
 * Code that writes or seeds a topic uses `topic`, `slot` or `seeded`, so those three throw.
 */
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

/** How a bus finds one part of a table. */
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
    recallFolds(attachPart(rt, part, this.key, spreadRows(this.whole.name)), this.key, part);
  }

  detach(rt: Runtime, part: Slot): void {
    const whole = detachPart(rt, part, this.key);
    keepFolds(whole, this.key, part, (key) => select(whole.node.value, key as PartKey));
  }
}

/** What makes a topic the row `key` of a table, or its keys. */
export function tablePart(whole: StateTopic, key: PartKey): Part {
  return new TablePart(whole, key);
}
