import { featureOf } from '@nidana/core/graph';
import { type Entry, flowIdOf, isFault } from './entry';
import type { Snapshot } from './snapshot';

/** The messages of one flow, oldest first. */
export type FlowMessages = readonly Entry[];

/** What a flow's row says. */
export interface FlowSummary {
  readonly id: string;
  /** Its first message that is not folded away. */
  readonly head: Entry;
  /** Its first message. */
  readonly root: Entry;
  /** In the order in which it reached them. */
  readonly features: readonly string[];
  /** Milliseconds from its first message to its last so far. */
  readonly duration: number;
  readonly faults: readonly Entry[];
}

/** The flows of a snapshot, in the order in which they began. Those of the faults that the log has dropped count. */
export function flowsIn({ log, faults }: Snapshot): FlowMessages[] {
  const dropped = new Set<Entry>();
  const oldest = log[0]?.position ?? Infinity;
  for (const fault of faults) {
    for (let entry: Entry | undefined = fault; entry; entry = entry.cause) {
      if (entry.position < oldest) dropped.add(entry);
    }
  }
  const flows = new Map<string, Entry[]>();
  for (const entries of [[...dropped].sort((a, b) => a.position - b.position), log]) {
    for (const entry of entries) {
      const id = flowIdOf(entry);
      const flow = flows.get(id);
      if (flow) flow.push(entry);
      else flows.set(id, [entry]);
    }
  }
  return [...flows.values()];
}

/** Sums up a flow. */
export function summaryOf(messages: FlowMessages, showInternal: boolean): FlowSummary {
  const root = messages[0]!;
  const topics = new Set(messages.filter((entry) => !isFault(entry)).map(({ topic }) => topic));
  return {
    id: flowIdOf(root),
    head: messages.find(({ internal }) => showInternal || !internal) ?? root,
    root,
    features: [...new Set(Array.from(topics, featureOf))],
    duration: messages.at(-1)!.timestamp - root.timestamp,
    faults: messages.filter(isFault),
  };
}
