// The records that a running bus's graph is made of. They refer to each other, so they are declared together.
import type { Topic } from '../../topic/topic';
import type { Scope } from '../../topology/scope';
import type { Stage } from '../../topology/stage';

/** A message id or a flow: this bus's counter, or a string that was handed in. 0 means none. */
export type Ref = number | string;

/** The message behind a value. It is more than an id only after a join, and only while the bus is observed. */
export type Trace = number | { readonly id: number; readonly parents: readonly Ref[] };

/** What a later publish or fault needs to know about the message that led to it. */
export interface Origin {
  readonly cause: Trace | string;
  readonly flow: Ref;
  /** It descends from a message on `appErrors`, so its faults must not go there again. */
  readonly inFault: boolean;
  /** On a traced bus: the span of the work that leads to it. */
  readonly '~trace'?: { readonly traceparent: string | undefined } | undefined;
  /** The publish is dropped if this has aborted by its turn. */
  readonly unless?: AbortSignal | undefined;
  /** Called just before the publish becomes a message. What it returns is called when the topologies have run. */
  readonly onTurn?: () => (() => void) | undefined;
}

/** The origin of a value that entered a `pipe`. What the operators emit for that value later carries it too. */
export interface PipeInput extends Origin {
  /** The wave in which the work began, to compare with that of a reset. */
  wave: number;
  /** The work has emitted outside that wave before, so it is a feed and no longer a pending answer. */
  answered?: true;
}

/** What a `pipe` node keeps in its `memory`, so that a reset can end its work. */
export interface PipeControl {
  /** The last wave that gave it a value. */
  fedIn: number;
  /** While a wave carries the results of work from before a reset: the wave in which that work began. */
  inherited: number | undefined;
  /** Ends what the operators have in hand, and starts them afresh with `value`, unless that is NONE. */
  restart(value: unknown): void;
}

/** The topics that a topic can reset. Each has a test, which is asked at the topic's every message and reset. */
export interface ResetRules extends Map<Slot, () => boolean> {
  /** Listeners that are called at the same moments, and reset nothing. It is undefined when there are none. */
  taps?: Set<() => void> | undefined;
}

/** A value on its way through a wave. On a topic's node, `cause` is that message's own id. */
export interface Emission {
  value: unknown;
  cause: Trace;
  flow: Ref;
}

/** A topic or a stage in the graph. All nodes have one shape, which keeps the wave's loop monomorphic. */
export interface Node extends Emission {
  op: Exclude<Stage['op'], 'read' | 'reduceInto'> | 'topic' | 'latch' | 'dead';
  /** The last wave in which it emitted. The `Emission` fields hold its last value. */
  wave: number;
  /** What it emitted in this wave before its last value. */
  earlier: Emission[] | undefined;
  inputs: Node[];
  outputs: Node[];
  /**
   * Its only output, when that takes each value straight from it. Along such a run, stages store nothing.
   * For a write, it is the topic, unless that has other writers too.
   */
  onward: Node | undefined;
  /** It waits in the rank heap until all its inputs have settled. */
  joins: boolean;
  /** Greater than the rank of everything upstream. */
  rank: number;
  /** The last wave in which it entered the heap. */
  queued: number;
  /** Links the nodes that are ready to run. */
  nextReady: Node | undefined;
  /** It has not yet been given the values that its topics retain. */
  fresh: boolean;
  fn: ((...args: unknown[]) => unknown) | undefined;
  /** What a stateful stage remembers, or a write's position among the statements. */
  memory: unknown;
  /** What a `scan` starts from. */
  seed: unknown;
  /** For a reducer: the ids of the retained messages that are in its topic already. */
  folded: Set<number> | undefined;
  /** The name of the sensitive topic that its values come from. */
  secret: string | undefined;
  /** Who publishes a stage's values, or published a topic's last message. */
  source: string;
  /** For a stage: its topology. */
  member: Member | undefined;
  /** For a topic: everything else about it. */
  slot: Slot | undefined;
}

/** A message that is retained, or waits for the subscribers. */
export interface Message {
  value: unknown;
  id: number;
  flow: Ref;
  source: string;
}

/** An entry in the list of messages to deliver. For a state topic, the message is the one on its node. */
export interface Delivery extends Emission {
  readonly node: Node;
  source: string;
  inFault: boolean;
  listed: boolean;
  next: Delivery | undefined;
  /**
   * In a batch: the id of a state topic's first change, with the value before it in `value`. If the topic ends
   * as it began, only those who subscribed from then on need to hear of it.
   */
  from: number;
}

/** One subscription, in its topic's linked list. */
export interface Subscriber {
  listener: ((value: unknown) => unknown) | undefined;
  /** Messages with an id up to this one predate the subscription, and are skipped. */
  since: number;
  previous: Subscriber | undefined;
  next: Subscriber | undefined;
  /** Names it in faults. */
  readonly source: string;
  /** If it belongs to a service: the functions that are called when that service stops. */
  readonly closers: Set<() => void> | undefined;
  /** Ends it from the bus's side: at shutdown, or with an error when its topic is removed. */
  readonly close: (error?: Error) => void;
}

/** A topic on one bus. */
export interface Slot {
  topic: Topic;
  readonly node: Node;
  readonly isState: boolean;
  readonly isErrors: boolean;
  readonly ephemeral: boolean;
  equals: ((a: unknown, b: unknown) => boolean) | undefined;
  /** A replay topic's messages, and their values once somebody has asked for them. */
  readonly buffer: Message[] | undefined;
  bufferValues: readonly unknown[] | undefined;
  /** On a hydrated bus: the value or buffer that the server rendered. */
  serverValue: unknown;
  firstSubscriber: Subscriber | undefined;
  lastSubscriber: Subscriber | undefined;
  /** Reused for every delivery that finds it free, so a wave allocates nothing. */
  readonly delivery: Delivery;
  /** The writes that have values for it in this wave. */
  readonly writes: Node[];
  owner: Member | undefined;
  /** Every member that uses it. The value is true for a topology that reads it. */
  readonly users: Map<Member, boolean>;
  /** How many publishes to it are waiting, and the value of the last. */
  waiting: number;
  waitingValue: unknown;
  /** For each topic that a stopped reducer folded this one into: who that was, and how far it had come. */
  foldedInto: WeakMap<Slot, { readonly writer: string; readonly lastId: number }> | undefined;
  /** Its value came from a server whose reducers had run, so they must not fold the snapshot's values into it again. */
  resumed: boolean;
  /** The rules by which its messages reset other topics. */
  resets: ResetRules | undefined;
  /** The names of the topics that reset it. Absent if nothing can. */
  resetBy: Set<string> | undefined;
  /** The wave of its last reset, and the id of the message that brought it about. 0 if it has had none. */
  resetIn: number;
  resetAt: number;
  /** The source of the publish that led to that reset. */
  resetter: string | undefined;
  /** The flow of that reset. */
  resetFlow: Ref;
  /** Called when its value was replaced with no message, before the start. A table's rows then follow. */
  seeded: (() => void) | undefined;
}

/** A topology, a service or a publisher on one bus. */
export interface Member {
  readonly name: string;
  /** `topology:cart`, for envelopes. */
  readonly source: string;
  /** `topology "cart"`, for people. */
  readonly label: string;
  readonly scope: Scope;
  readonly slots: Set<Slot>;
  readonly nodes: Node[];
  /** Run in order when it leaves. */
  readonly cleanUps: (() => void)[];
  /** Deactivates or disposes of it. */
  readonly evict: () => void;
}
