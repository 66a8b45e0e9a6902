import { appErrors } from '@nidana/core';
import { matcher } from '../matcher';
import { count } from '../ui/words';
import { type Network, type NetworkNode, topicId } from './network';

/** Which part of the graph to show. */
export type View =
  { readonly show: 'features' | 'all' } | { readonly show: 'feature'; readonly feature: string };

/** A box to draw. */
export interface Box {
  readonly id: string;
  readonly name: string;
  readonly caption: string;
  readonly kind: NetworkNode['kind'] | 'feature';
  readonly feature: string;
  /** It is only here as a neighbour of what was asked for. */
  readonly aside: boolean;
}

/** A topic, and who must have published to it for a wire to light up. */
export interface Signal {
  readonly topic: string;
  readonly source: string | undefined;
}

/** An arrow to draw. */
export interface Wire {
  readonly from: string;
  readonly to: string;
  readonly dashed: boolean;
  readonly signals: Signal[];
}

/** As much of the graph as a person can read, and a layout can place in a moment. */
export interface Scene {
  readonly boxes: readonly Box[];
  readonly wires: readonly Wire[];
  /** Says what was left out. */
  readonly note?: string;
}

/** The most topics, topologies and services in one scene. */
export const MAX_BOXES = 200;
const MAX_WIRES = 350;
const MAX_WIRED_FEATURES = 40;
const MAX_FEATURE_WIRES = 120;
const MAX_FEATURES = 300;

function signalOf(from: NetworkNode, to: NetworkNode): Signal {
  if (from.topic) return { topic: from.name, source: undefined };
  return { topic: to.name, source: from.kind === 'publisher' ? from.name : from.id };
}

function featureScene(network: Network, isFolded: IsFolded): Scene {
  const topics = new Map<string, number>();
  const wires = new Map<string, Wire>();
  const errors = topicId(appErrors.name);
  for (const node of network.values()) {
    if (node.id === errors) continue;
    topics.set(node.feature, (topics.get(node.feature) ?? 0) + (node.topic && !isFolded(node) ? 1 : 0));
    for (const output of [...node.outputs, ...node.resets]) {
      if (output.feature === node.feature || output.id === errors) continue;
      const [from, to] = [`feature:${node.feature}`, `feature:${output.feature}`];
      const key = `${from}\0${to}`;
      if (!wires.has(key)) wires.set(key, { from, to, dashed: false, signals: [] });
      wires.get(key)!.signals.push(signalOf(node, output));
    }
  }
  const boxes = [...topics.keys()]
    .sort()
    .slice(0, MAX_FEATURES)
    .map((feature): Box => ({
      id: `feature:${feature}`,
      name: feature,
      caption: count(topics.get(feature)!, 'topic'),
      kind: 'feature',
      feature,
      aside: false,
    }));
  if (boxes.length <= MAX_WIRED_FEATURES && wires.size <= MAX_FEATURE_WIRES)
    return { boxes, wires: [...wires.values()] };
  const shown = boxes.length < topics.size ? `${boxes.length} of ` : '';
  return {
    boxes,
    wires: [],
    note: `${shown}${count(topics.size, 'feature')}. Open one, or search, to see its connections.`,
  };
}

/** Says whether a node is folded away. */
type IsFolded = (node: NetworkNode) => boolean;

const before = ({ inputs, resetBy }: NetworkNode): NetworkNode[] => [...inputs, ...resetBy];
const after = ({ outputs, resets }: NetworkNode): NetworkNode[] => [...outputs, ...resets];

/** The nearest nodes in sight in one direction, each with the first steps that lead to it. */
function reach(from: NetworkNode, next: typeof after, isFolded: IsFolded): Map<NetworkNode, NetworkNode[]> {
  const found = new Map<NetworkNode, NetworkNode[]>();
  for (const step of new Set(next(from))) {
    const passed = new Set([step]);
    for (const node of passed) {
      if (isFolded(node)) for (const further of next(node)) passed.add(further);
      else if (node !== from) found.set(node, [...(found.get(node) ?? []), step]);
    }
  }
  return found;
}

function nodeScene(all: readonly NetworkNode[], isFolded: IsFolded): Scene {
  const wanted = all.filter((node) => !isFolded(node));
  const neighbours = (node: NetworkNode): NetworkNode[] => [
    node,
    ...reach(node, before, isFolded).keys(),
    ...reach(node, after, isFolded).keys(),
  ];
  const core = new Set(wanted);
  const relevant = new Set(wanted.flatMap(neighbours));
  // When not all fits, each box comes with its neighbours, so that what is shown hangs together.
  const order = core.size > MAX_BOXES ? relevant : new Set([...core, ...relevant]);
  const shown = new Set([...order].slice(0, MAX_BOXES));

  const wires = [...shown].flatMap((from) =>
    [...reach(from, after, isFolded)]
      .filter(([to]) => shown.has(to) && (core.has(from) || core.has(to)))
      .map(([to, steps]): Wire => {
        const edges = to.edges.filter((edge) => edge.from === from.name);
        const dashed =
          steps.every((step) => from.resets.includes(step)) ||
          (edges.length > 0 && edges.every(({ previous }) => previous));
        return { from: from.id, to: to.id, dashed, signals: steps.map((step) => signalOf(from, step)) };
      }),
  );
  const boxes = [...shown].map((node): Box => {
    const { id, name, caption, kind, feature } = node;
    return { id, name, caption, kind, feature, aside: !core.has(node) };
  });
  const cuts = [
    ...(shown.size < relevant.size ? [`${shown.size} of ${count(relevant.size, 'node')}`] : []),
    ...(wires.length > MAX_WIRES ? [`${MAX_WIRES} of ${count(wires.length, 'edge')}`] : []),
  ];
  const note =
    cuts.length > 0
      ? `Showing ${cuts.join(' and ')}. Search to narrow it down.`
      : all.length > wanted.length && `${count(all.length - wanted.length, 'internal topic')} folded away.`;
  return { boxes, wires: wires.slice(0, MAX_WIRES), ...(note && { note }) };
}

/** What to draw. A search looks through the whole graph, whatever the view. Wires lead through folded topics. */
export function toScene(network: Network, view: View, query: string, showInternal = false): Scene {
  const isFolded: IsFolded = ({ topic }) => !showInternal && topic?.internal === true;
  const nodes = [...network.values()];
  if (query.trim() !== '') {
    const matches = matcher(query);
    return nodeScene(
      nodes.filter(({ name }) => matches(name)),
      isFolded,
    );
  }
  if (view.show === 'features') return featureScene(network, isFolded);
  return nodeScene(
    view.show === 'feature' ? nodes.filter(({ feature }) => feature === view.feature) : nodes,
    isFolded,
  );
}
