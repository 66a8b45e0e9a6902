import type { Bus, Envelope, Topic } from '@nidana/core';
import { topicsOf, watchGraph } from '@nidana/core/graph';
import { type Entry, isFault } from './entry';
import { History } from './history';
import { Traffic } from './traffic';

const MAX_FAULTS = 200;
// A poll is an endless chain of causes, so each entry holds on to only so many.
const MAX_DEPTH = 32;
const MIN_SWEEP = 256;

/** The messages at one moment. */
export interface Snapshot {
  readonly log: readonly Entry[];
  readonly faults: readonly Entry[];
  /** The last message of each topic, also if the log has dropped it. */
  readonly latest: readonly Entry[];
}

/** Watches a bus in bounded memory. It does no more for a message than file it, and runs no timer. */
export class Recorder {
  /** By topic name. */
  readonly traffic = new Map<string, Traffic>();
  /** Goes up whenever the graph may have changed. */
  graphVersion = 0;
  /** Called after every message and every change of the graph. */
  onChange: (() => void) | undefined;

  private readonly log: History;
  private readonly faults = new History(MAX_FAULTS);
  private readonly latest = new Map<string, Entry>();
  private readonly stops: (() => void)[];
  private position = 0;
  private sweepAt = MIN_SWEEP;

  constructor(
    readonly bus: Bus,
    limit: number,
  ) {
    this.log = new History(limit);
    this.stops = [
      watchGraph(bus, () => this.survey()),
      bus.addObserver({ sensitive: 'redact', onPublish: (topic, envelope) => this.record(topic, envelope) }),
    ];
    this.survey();
    // Hydration and seeding change values without a message, usually just after this.
    void Promise.resolve().then(() => this.stops.length > 0 && this.survey());
  }

  snapshot(): Snapshot {
    return { log: this.log.list(), faults: this.faults.list(), latest: [...this.latest.values()] };
  }

  clear(): void {
    this.log.clear();
    this.faults.clear();
    this.onChange?.();
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop();
    this.onChange = undefined;
  }

  /** Notes the value of each state that has had no message yet, and drops the topics that the bus has forgotten. */
  survey(): void {
    const topics = topicsOf(this.bus);
    for (const topic of topics) {
      if (topic.kind !== 'state') continue;
      const traffic = this.trafficOf(topic.name);
      if (traffic.last) continue;
      traffic.value = this.bus.isSensitive(topic) ? undefined : { value: this.bus.getCurrentValue(topic) };
    }
    this.sweep(topics);
    this.graphVersion++;
    this.onChange?.();
  }

  private sweep(topics: readonly Topic[]): void {
    const known = new Set(topics.map(({ name }) => name));
    for (const [name, { last }] of this.traffic) {
      if (known.has(name)) continue;
      this.traffic.delete(name);
      if (last) this.latest.delete(last.id);
    }
    this.sweepAt = Math.max(MIN_SWEEP, 2 * known.size);
  }

  private trafficOf(name: string): Traffic {
    let traffic = this.traffic.get(name);
    if (!traffic) {
      this.traffic.set(name, (traffic = new Traffic()));
      this.graphVersion++;
    }
    return traffic;
  }

  private record(topic: Topic, envelope: Envelope): void {
    if (this.traffic.size > this.sweepAt) this.sweep(topicsOf(this.bus));
    const traffic = this.trafficOf(topic.name);
    const { id, payload, correlationId, causationId, parentCorrelationIds, timestamp, source, sensitive } =
      envelope;
    const parent = causationId ? (this.log.get(causationId) ?? this.latest.get(causationId)) : undefined;
    const cause = parent && parent.depth < MAX_DEPTH ? parent : undefined;
    const entry: Entry = {
      id,
      payload,
      correlationId,
      causationId,
      parentCorrelationIds,
      timestamp,
      source,
      sensitive,
      position: this.position++,
      topic: topic.name,
      kind: topic.kind,
      before: sensitive ? undefined : (traffic.value ?? declaredInitial(topic)),
      cause,
      depth: cause ? cause.depth + 1 : 0,
      stored: false,
    };
    if (traffic.last) this.latest.delete(traffic.last.id);
    this.latest.set(id, entry);
    traffic.add(entry, performance.now());
    this.log.add(entry);
    if (isFault(entry)) this.faults.add(entry);
    this.onChange?.();
  }
}

// An `initial` that is a function is the bus's to call, once.
function declaredInitial(topic: Topic): Entry['before'] {
  return topic.kind === 'state' && typeof topic.initial !== 'function'
    ? { value: topic.initial, assumed: true }
    : undefined;
}
