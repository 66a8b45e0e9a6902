// The whole state of one bus, in parts. Any file may read a part. Only the file that its `@writer` names may change
// it, and ESLint holds that.
import type { AppError } from '../../topic/app-errors';
import type { Topic } from '../../topic/topic';
import type { Scheduler } from '../../topology/scheduler';
import type { Diagnostic, Limits } from './config';
import type { BusObserver, Envelope } from './envelope';
import type { Probe } from './probe';
import type { Delivery, Member, Node, Origin, Ref, ResetRules, Slot } from './records';
import type { Tracer } from './tracer';

/** What a bus is busy with. Each publish changes it three times, and a number is cheaper to store than a string. */
export const enum Activity {
  /** Only now does a publish run at once. */
  Idle,
  Propagating,
  Observing,
  /** It is telling subscribers or running services, or has not started, or has shut down. */
  Holding,
}

/** What dev mode adds. A production bundle has none of it. */
export interface DevChecks {
  /** Throws if the schema refuses the value, and freezes it otherwise. */
  accept(slot: Slot, value: unknown): void;
  freeze(value: unknown): void;
  /** Gives each text to `onDiagnostic` once. */
  warn(code: Diagnostic['code'], message: string): void;
  /** Hears of a publish that has to wait, and returns the task to queue for it. */
  waiting(name: string, task: () => void): () => void;
  becameSensitive(nodes: readonly Node[]): void;
  /** The bus has started or shut down. */
  stopWaiting(): void;
}

/** @writer runtime/create-runtime.ts */
interface Settings {
  readonly limits: Limits;
  readonly onError: (error: AppError) => void;
  dev: DevChecks | undefined;
  /** Publishes a fault on `appErrors`. Faults arise at every level, so they reach the top through this. */
  readonly publishFault: (fault: AppError, origin: Origin) => void;
}

/** @writer runtime/model/activity.ts */
interface Progress {
  phase: 'new' | 'starting' | 'running' | 'down';
  activity: Activity;
  /** Counts the waves. */
  wave: number;
}

/** @writer runtime/model/lineage.ts */
interface Lineage {
  /** The last id handed out. Ids serve lineage, and tell which subscribers have had a message. */
  lastId: number;
  /** Makes the strings of ids unique across buses. */
  idPrefix: string | undefined;
  /** How the string of the id that was printed last begins, and the thousands in that. */
  idHead: string;
  idThousands: number;
  /** The message being handled: its id, flow and source, and whether it descends from a fault. */
  cause: number;
  flow: Ref;
  source: string;
  inFault: boolean;
}

/** @writer runtime/model/work.ts */
interface Work {
  /** The name of each piece of asynchronous work that is in flight, by the function that ends it. */
  readonly work: Map<() => void, string>;
  readonly workWatchers: Set<() => void>;
}

/** @writer runtime/model/probe.ts */
interface Probes {
  /** Calls each of the `probes`. Both are absent until a tool adds one. */
  probe?: Probe | undefined;
  probes?: readonly Probe[];
}

/** @writer runtime/model/tracer.ts */
interface Tracing {
  /** Absent unless the bus is traced. */
  tracer?: Tracer | undefined;
}

/** @writer runtime/model/node.ts */
interface Leftovers {
  /** Nodes with something to do at the end of the wave. */
  readonly afterWave: Node[];
}

/** @writer runtime/delivery/delivery.ts */
interface Deliveries {
  /** The ends of the list of messages that the subscribers have yet to hear. */
  firstDelivery: Delivery | undefined;
  lastDelivery: Delivery | undefined;
}

/** A message that the observers have yet to see. */
export interface EnvelopeRecord {
  readonly slot: Slot;
  readonly envelope: Envelope;
  next: EnvelopeRecord | undefined;
}

/** @writer runtime/delivery/observers.ts */
interface Observers {
  observers: readonly { readonly listener: BusObserver }[];
  /** The ends of the list of this wave's messages, which the observers see at its end. */
  firstRecord: EnvelopeRecord | undefined;
  lastRecord: EnvelopeRecord | undefined;
}

/** @writer runtime/wave/rank-heap.ts */
interface Heap {
  /** The nodes that wait for their inputs to settle, lowest rank first. */
  readonly heap: Node[];
}

/** @writer runtime/wave/resets.ts */
interface Resets {
  /** What each topic resets, by its name, since the bus may not have met that topic yet. */
  readonly resetRules: Map<string, ResetRules>;
  /** The topics that this publish has reset, and those that a loop makes wait until the wave has settled. */
  readonly resetting: Set<Slot>;
  readonly lateResets: Slot[];
  /** The last wave that reset anything. */
  lastReset: number;
}

/** @writer runtime/publishing/slots.ts */
interface Slots {
  readonly slots: Map<string, Slot>;
  /** Spares a burst of publishes to one topic, or a list whose rows each read it, the search by name. */
  lastFound: Slot | undefined;
  /** The slots of topics that were only read, and are not on the bus. */
  peeked: WeakMap<Topic, Slot>;
}

/** @writer runtime/publishing/queue.ts */
interface Queue {
  /** The publishes that wait. While a batch has to wait, they collect in `group`. */
  queue: (() => void)[];
  group: (() => void)[] | undefined;
  /** How many messages those are. */
  waiting: number;
  flushScheduled: boolean;
  /** How many publishes in a row have caused each other, up to the one that is running. */
  generation: number;
  /** Runaway flows, whose publishes are refused until the queue is empty. */
  readonly cutFlows: Set<Ref>;
}

/** @writer runtime/publishing/batch.ts */
interface Batches {
  batchDepth: number;
}

/** @writer runtime/publishing/subscribers.ts */
interface Greetings {
  /** A greeting gives a new subscriber its first values. They collect here until the topologies are connected. */
  greetings: { readonly node: Node; readonly greet: () => void }[] | undefined;
}

/** @writer runtime/wiring/connect.ts */
interface Connections {
  /** Topologies that are linked, and wait for the wave that connects them. */
  readonly unconnected: Set<Member>;
}

/** @writer ssr/hydrate.ts */
interface Hydration {
  /** Gives a new slot what the server had. */
  restore: ((slot: Slot) => void) | undefined;
  /** Drops what the server had, so that a forgotten topic does not get it back. */
  discard: ((name: string) => void) | undefined;
}

/** @writer binding/timers.ts */
interface Clock {
  /** A binding may wrap it while the bus runs, so read it at each use. */
  scheduler: Scheduler;
}

/** @writer binding/refresh.ts */
interface Views {
  /** The components' copies of topics, which all change after a wave has settled and before it is delivered. */
  views: { lastView: number; refresh(greeted?: readonly { readonly node: Node }[]): void } | undefined;
}

/** One bus. The parts are one flat record, which spares a publish the steps from one to the next. */
export interface Runtime
  extends
    Settings,
    Progress,
    Lineage,
    Work,
    Probes,
    Tracing,
    Leftovers,
    Deliveries,
    Observers,
    Heap,
    Resets,
    Slots,
    Queue,
    Batches,
    Greetings,
    Connections,
    Hydration,
    Clock,
    Views {}

/** The code that a row or the keys of a table carry as `~part`, so that an app without tables does not ship it. */
export type Part = NonNullable<Topic['~part']> & {
  /** As much of a slot as reading needs, made from the table as it is now. */
  peek(rt: Runtime, subject: string): Slot | undefined;
  attach(rt: Runtime, slot: Slot): void;
  detach(rt: Runtime, slot: Slot): void;
};
