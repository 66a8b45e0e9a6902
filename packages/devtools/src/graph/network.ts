import { featureOf, type Graph, type GraphEdge, type GraphTopic } from '@nidana/core/graph';

/** A topic, or something that reads or writes topics. */
export interface NetworkNode {
  /** `topic:<name>`; for a topology or a service, the source in its envelopes. */
  readonly id: string;
  readonly name: string;
  readonly kind: GraphTopic['kind'] | 'topology' | 'service' | 'publisher' | 'screen';
  readonly feature: string;
  /** Its kind and whatever is unusual about it. */
  readonly caption: string;
  readonly topic?: GraphTopic;
  readonly edges: readonly GraphEdge[];
  readonly inputs: NetworkNode[];
  readonly outputs: NetworkNode[];
  /** The events that reset a topic, and the topics that an event resets. */
  readonly resetBy: NetworkNode[];
  readonly resets: NetworkNode[];
}

/** A graph, linked for walking. By id. */
export type Network = ReadonlyMap<string, NetworkNode>;

/** The id of a topic's node. */
export function topicId(name: string): string {
  return `topic:${name}`;
}

/** Links a graph. */
export function toNetwork({ topics, topologies, services, publishers, screens = [] }: Graph): Network {
  const nodes = new Map<string, NetworkNode>();
  const add = (
    id: string,
    name: string,
    kind: NetworkNode['kind'],
    caption: string,
    rest: Partial<NetworkNode>,
  ): NetworkNode => {
    if (!nodes.has(id))
      nodes.set(id, {
        id,
        name,
        kind,
        feature: featureOf(name),
        caption,
        edges: [],
        inputs: [],
        outputs: [],
        resetBy: [],
        resets: [],
        ...rest,
      });
    return nodes.get(id)!;
  };
  const link = (from: NetworkNode, to: NetworkNode): void => {
    from.outputs.push(to);
    to.inputs.push(from);
  };
  const connect = (node: NetworkNode, reads: readonly string[], writes: readonly string[]): void => {
    for (const topic of reads) link(nodes.get(topicId(topic))!, node);
    for (const topic of writes) link(node, nodes.get(topicId(topic))!);
  };

  for (const topic of topics) {
    const caption = [
      topic.kind,
      topic.sensitive && 'sensitive',
      topic.ephemeral && 'ephemeral',
      topic.internal && 'internal',
    ].filter(Boolean);
    add(topicId(topic.name), topic.name, topic.kind, caption.join(' · '), { topic });
  }
  for (const { name, resetOn = [] } of topics) {
    const topic = nodes.get(topicId(name))!;
    for (const event of resetOn.flatMap((each) => nodes.get(topicId(each)) ?? [])) {
      topic.resetBy.push(event);
      event.resets.push(topic);
    }
  }
  const parties = [
    ...topologies.map((topology) => ({ ...topology, name: topology.id, kind: 'topology' as const })),
    ...services.map((service) => ({ ...service, edges: [], kind: 'service' as const })),
    ...publishers.map((publisher) => ({
      ...publisher,
      name: publisher.source,
      reads: [],
      edges: [],
      kind: 'publisher' as const,
    })),
  ];
  for (const { kind, name, scope, reads, writes, edges } of parties) {
    const node = add(`${kind}:${name}`, name, kind, scope === 'application' ? kind : `${kind} · ${scope}`, {
      edges,
    });
    connect(node, reads, writes);
  }
  for (const { file, feature, reads, writes } of screens) {
    connect(add(`screen:${file}`, file, 'screen', 'screen', { feature }), reads, writes);
  }
  return nodes;
}
