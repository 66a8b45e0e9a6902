import type { Topic } from '@nidana/core';
import { toGraph, topicsOf } from '@nidana/core/graph';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Network, toNetwork } from '../graph/network';
import type { Recorder } from '../log/recorder';
import type { Snapshot } from '../log/snapshot';
import { SETTLES_IN_MS } from '../log/traffic';

/** A bus as the panel last looked at it. */
export interface Live {
  readonly recorder: Recorder;
  readonly snapshot: Snapshot;
  readonly network: Network;
  /** When it looked, on the clock of `performance.now()`. */
  readonly now: number;
}

const TICK_MS = 120;
const GRAPH_EVERY_MS = 500;

/** The topics on the bus at this moment. Reading one that it has forgotten would bring it back. */
export function topicsByName({ recorder }: Live): Map<string, Topic> {
  return new Map(topicsOf(recorder.bus).map((topic) => [topic.name, topic]));
}

/**
 * Looks at a recorder a few times a second, however many messages pass, and not at all while the bus is quiet.
 * Subscribers and publishers change the graph unannounced, so it also looks when `occasion` changes.
 */
export function useLive(recorder: Recorder, occasion: unknown): Live {
  const graph = useRef<{ network: Network; version: number; at: number }>();
  const look = (snapshot = recorder.snapshot()): Live => {
    const now = performance.now();
    const { graphVersion: version, bus } = recorder;
    if (!graph.current || (graph.current.version !== version && now - graph.current.at > GRAPH_EVERY_MS)) {
      graph.current = { network: toNetwork(toGraph(bus)), version, at: now };
    }
    return { recorder, snapshot, network: graph.current.network, now };
  };
  const [live, setLive] = useState(() => look());

  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let changed = false;
    let changedAt = 0;
    const tick = (): void => {
      const fresh = changed;
      changed = false;
      if (fresh) changedAt = performance.now();
      timer = performance.now() - changedAt < SETTLES_IN_MS ? setTimeout(tick, TICK_MS) : undefined;
      setLive(({ snapshot }) => look(fresh ? undefined : snapshot));
    };
    recorder.onChange = () => {
      changed = true;
      timer ??= setTimeout(tick);
    };
    recorder.survey();
    return () => {
      recorder.onChange = undefined;
      clearTimeout(timer);
    };
  }, [recorder, occasion]);
  return live;
}
