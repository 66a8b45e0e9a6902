import type { Bus } from '@nidana/core';
import { topicsOf, watchGraph } from '@nidana/core/graph';
import { record, type RecordedMessage, type Recorder as CoreRecorder } from '@nidana/core/recorder';
import { type Entry, isFault, toEntry } from './entry';
import { History } from './history';
import type { Snapshot } from './snapshot';
import { Traffic } from './traffic';

const MAX_FAULTS = 200;
/** How many causes an entry keeps in memory. Without a limit, a poll would be an endless chain of them. */
const MAX_DEPTH = 32;
/** Forgotten topics are looked for once the list of topics has doubled, and has at least this many. */
const MIN_SWEEP = 256;

/**
 * The core's recorder, with the panel's indexes of its messages: causes, faults and each topic's traffic.
 * It does no more for a message than file it, and runs no timer.
 */
export class Recorder {
  /** By topic name. */
  readonly traffic = new Map<string, Traffic>();
  /** Goes up whenever the graph may have changed. */
  graphVersion = 0;
  /** Called after every message and every change of the graph. */
  onChange: (() => void) | undefined;

  private readonly core: CoreRecorder;
  private readonly log: History;
  private readonly faults = new History(MAX_FAULTS);
  private readonly latest = new Map<string, Entry>();
  private readonly stopWatching: () => void;
  private position = 0;
  private sweepAt = MIN_SWEEP;

  constructor(
    readonly bus: Bus,
    limit: number,
  ) {
    this.log = new History(limit);
    // The core counts waves, and each message of the log may have been a wave of its own.
    this.core = record(bus, {
      history: limit,
      olderFaults: MAX_FAULTS,
      onMessage: (message) => this.file(message),
    });
    this.stopWatching = watchGraph(bus, () => this.survey());
  }

  /** The messages so far. Its states and its text are read from the running recorder when they are asked for. */
  snapshot(): Snapshot {
    return {
      log: this.log.list(),
      faults: this.faults.list(),
      latest: [...this.latest.values()],
      stateAfter: (id) => this.core.read().stateAfter(id),
      text: () => this.core.export(),
    };
  }

  /** A snapshot whose states and text stay as they are now, however far the bus goes on. */
  freeze(): Snapshot {
    const [recording, text] = [this.core.read(), this.core.export()];
    return { ...this.snapshot(), stateAfter: (id) => recording.stateAfter(id), text: () => text };
  }

  clear(): void {
    this.core.clear();
    this.log.clear();
    this.faults.clear();
    this.onChange?.();
  }

  stop(): void {
    this.core.stop();
    this.stopWatching();
    this.onChange = undefined;
  }

  /** Takes note that the graph may have changed. */
  survey(): void {
    this.sweep();
    this.graphVersion++;
    this.onChange?.();
  }

  /** Drops the topics that the bus has forgotten. */
  private sweep(): void {
    const known = new Set(topicsOf(this.bus).map(({ name }) => name));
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

  private file(message: RecordedMessage): void {
    if (this.traffic.size > this.sweepAt) this.sweep();
    const { id, topic, causationId } = message;
    const traffic = this.trafficOf(topic);
    const parent = causationId ? (this.log.get(causationId) ?? this.latest.get(causationId)) : undefined;
    const entry = toEntry(message, this.position++, parent && parent.depth < MAX_DEPTH ? parent : undefined);
    if (traffic.last) this.latest.delete(traffic.last.id);
    this.latest.set(id, entry);
    traffic.add(entry, performance.now());
    this.log.add(entry);
    if (isFault(entry)) this.faults.add(entry);
    this.onChange?.();
  }
}
