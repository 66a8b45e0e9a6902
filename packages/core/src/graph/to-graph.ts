import type { Host } from '../bus/host';
import { answersOf } from '../topic/requestable';
import { SKIPPED_VIEW } from '../topic/skipped-view';
import { resetEventsOf, type Topic, wholeOf } from '../topic/topic';
import { edgesOf } from './edges';
import { gather, type GraphSource } from './gather';
import type { Graph, GraphPublisher, GraphService, GraphTopic, GraphTopology } from './graph';
import { groupBy, sortedBy, uniqueSorted } from './lists';

function namesOf(topics: readonly Topic[]): string[] {
  return uniqueSorted(topics.map((topic) => wholeOf(topic).name));
}

function publishersOf({ rt, activations }: Host): GraphPublisher[] {
  const owners = new Set(
    [...rt.slots.values()].flatMap(({ topic, owner }) => (owner && !topic['~part'] ? owner : [])),
  );
  return [...owners]
    .filter((owner) => activations.get(owner.source)?.member !== owner)
    .map(({ source, scope, slots }) => ({
      source,
      scope,
      writes: namesOf([...slots].map(({ topic }) => topic).filter(({ kind }) => kind === 'state')),
    }));
}

/** The names of the topics whose values are secret. Only topologies, and requests to their answers, pass that on. */
function secretsOf(
  topics: readonly Topic[],
  topologies: readonly GraphTopology[],
  hosts: Host[],
): Set<string> {
  const cleared = new Set(namesOf(topics.filter(({ sensitive }) => sensitive === false)));
  const secrets = new Set(namesOf(topics.filter(({ sensitive }) => sensitive)));
  // On a bus the mark outlasts the topology that brought it, because the value does.
  for (const { rt } of hosts) for (const [name, { node }] of rt.slots) if (node.secret) secrets.add(name);
  const answering = topics.flatMap((topic) =>
    answersOf(topic).map(({ name }) => ({ from: topic.name, to: name })),
  );
  const leaving = groupBy([...topologies.flatMap(({ edges }) => edges), ...answering], ({ from }) => from);
  for (const name of secrets)
    for (const { to } of leaving.get(name) ?? []) if (!cleared.has(to)) secrets.add(to);
  return secrets;
}

/** One entry for each name, and another for each declaration that contradicts it. */
function describeTopics(topics: readonly Topic[], secrets: ReadonlySet<string>): GraphTopic[] {
  const described = new Map<string, GraphTopic>();
  const requests = new Map(topics.flatMap((topic) => answersOf(topic).map(({ name }) => [name, topic.name])));
  const inOrder = [...topics].sort((a, b) => +!!a.ephemeral - +!!b.ephemeral);
  for (const topic of inOrder) {
    const { name, kind, ephemeral } = topic;
    const sensitive = topic.sensitive ?? (secrets.has(name) ? 'derived' : undefined);
    const resetOn = namesOf(resetEventsOf(topic));
    const traits: GraphTopic = {
      name,
      kind,
      ...(sensitive !== undefined && { sensitive }),
      ...(topic.kind === 'replay' && { bufferSize: topic.bufferSize }),
      ...(topic.kind === 'state' && topic.equals === false && { equals: false }),
      ...(resetOn.length > 0 && { resetOn }),
    };
    const identity = JSON.stringify(traits);
    const firstOf = (note: 'description' | 'deprecated'): string | undefined =>
      uniqueSorted(
        [topic[note], described.get(identity)?.[note]].flatMap((text) => (text ? String(text) : [])),
      )[0];
    const [description, deprecated] = [firstOf('description'), firstOf('deprecated')];
    described.set(identity, {
      ...traits,
      ...(ephemeral && { ephemeral }),
      ...((topic.internal || described.get(identity)?.internal) && { internal: true }),
      ...(description && { description }),
      ...(deprecated && { deprecated }),
      ...(requests.has(name) && { answers: requests.get(name) }),
    });
  }
  return sortedBy(described.values(), ({ name }) => name);
}

/** The graph of what is active on a bus, or of a list of declarations. It holds no value and no `key`. */
export function toGraph(source: GraphSource): Graph {
  const { hosts, placed } = gather(source);
  const declared = new Set<Topic>();
  const topologies: GraphTopology[] = [];
  const services: GraphService[] = [];

  for (const { rt } of hosts) for (const { topic } of rt.slots.values()) declared.add(topic);
  for (const { declaration, scope } of placed) {
    const common = { scope, reads: namesOf(declaration.reads), writes: namesOf(declaration.writes) };
    if (declaration.kind === 'topology') {
      for (const { topic } of declaration.stages) if (topic) declared.add(topic);
      topologies.push({ id: declaration.id, ...common, edges: edgesOf(declaration.stages) });
    } else if (declaration.name !== SKIPPED_VIEW) {
      // Reading a request permits a service to answer it.
      const writes = namesOf([...declaration.writes, ...declaration.reads.flatMap(answersOf)]);
      for (const topic of [...declaration.reads, ...declaration.writes]) declared.add(topic);
      const ids = uniqueSorted(declaration.topologies.map(({ id }) => id));
      services.push({ name: declaration.name, ...common, writes, topologies: ids });
    }
  }
  for (const topic of declared) {
    for (const event of [...resetEventsOf(wholeOf(topic)), ...answersOf(topic)]) declared.add(event);
  }
  const topics = [...new Set([...declared].map(wholeOf))].filter(({ name }) => name !== SKIPPED_VIEW);
  return {
    format: 'nidana-graph',
    version: 1,
    topics: describeTopics(topics, secretsOf(topics, topologies, hosts)),
    topologies: sortedBy(topologies, ({ id }) => id),
    services: sortedBy(services, ({ name }) => name),
    publishers: sortedBy(hosts.flatMap(publishersOf), ({ source }) => source),
  };
}
