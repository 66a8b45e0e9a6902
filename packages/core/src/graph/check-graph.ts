import { problems } from '../errors/problems';
import { remedies } from '../errors/remedies';
import { appErrors } from '../topic/app-errors';
import { topicConflict, type TopicTraits } from '../topic/topic-conflict';
import { outlives } from '../topology/scope';
import { featureOf, toFeatureGraph } from './features';
import { demandGraph, type Graph, type GraphTopic } from './graph';
import { groupBy } from './lists';
import { findLoops } from './loops';
import { type GraphParty, pagesOf, partiesOf } from './parties';

type ErrorCode = 'cycle' | 'already-owned' | 'scope-mismatch' | 'topic-conflict' | 'topology-conflict';

/** Something that a bus would refuse (an error), or that may be a mistake (a warning). */
export interface Finding {
  readonly code: ErrorCode | 'unread-topic' | 'unwritten-topic' | 'internal-topic';
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

/**
 * A finding with the text of the bus's own error. A conflict between two pages is only a warning, since pages are
 * seldom active together.
 */
function finding(code: ErrorCode, problem: string, acrossPages = false): Finding {
  return acrossPages
    ? {
        code,
        severity: 'warning',
        message: `${problem}\nThis is fine if these pages are never active together.`,
      }
    : { code, severity: 'error', message: `${problem}\n${remedies[code]}` };
}

function declaredTraits({ sensitive, resetOn, ...traits }: GraphTopic): TopicTraits {
  return {
    ...traits,
    sensitive: sensitive === 'derived' ? undefined : sensitive,
    resetOn: resetOn?.map((name) => ({ name })),
  };
}

function* topicConflicts({ topics }: Graph): Iterable<Finding> {
  for (const [name, [first, ...others]] of groupBy(topics, ({ name }) => name)) {
    for (const other of others) {
      const trait = topicConflict(declaredTraits(first!), declaredTraits(other));
      if (trait) yield finding('topic-conflict', problems['topic-conflict'](name, trait));
    }
  }
}

function* rivalries(parties: GraphParty[], pages: GraphParty[][], states: Set<string>): Iterable<Finding> {
  const takeTurns = (a: GraphParty, b: GraphParty): boolean =>
    a.scope === 'page' && b.scope === 'page' && !pages.some((page) => page.includes(a) && page.includes(b));

  const declarations = parties.filter(({ kind }) => kind !== 'publisher');
  for (const rivals of groupBy(declarations, ({ label }) => label).values()) {
    if (rivals.length === 1) continue;
    const acrossPages = rivals.every((a, index) => rivals.slice(0, index).every((b) => takeTurns(a, b)));
    yield finding(
      'topology-conflict',
      problems['topology-conflict'](rivals[0]!.name, rivals[0]!.kind),
      acrossPages,
    );
  }

  const readers = groupBy(parties, ({ kind, reads }) => (kind === 'topology' ? reads : []));
  for (const [topic, writers] of groupBy(parties, ({ writes }) =>
    writes.filter((name) => states.has(name)),
  )) {
    for (const [index, writer] of writers.entries()) {
      // Two declarations of one id have been reported as such.
      const earlier = writers
        .slice(0, index)
        .filter(({ kind, label }) => kind === 'publisher' || label !== writer.label);
      const owner = earlier.find((other) => !takeTurns(other, writer)) ?? earlier[0];
      if (owner)
        yield finding(
          'already-owned',
          problems['already-owned'](topic, owner.label, writer.label),
          takeTurns(owner, writer),
        );
      for (const reader of readers.get(topic) ?? []) {
        if (!outlives(reader.scope, writer.scope)) continue;
        yield finding(
          'scope-mismatch',
          problems['scope-mismatch'](topic, writer.label, writer.scope, reader.label, reader.scope),
        );
      }
    }
  }
}

/**
 * Whether an event is one that a service with topologies, such as a resource, publishes under its own name. Such events
 * are on offer, so it is no mistake that an app reads only some of them.
 */
function isOffered(topic: string, writers: readonly GraphParty[], units: readonly GraphParty[]): boolean {
  return units.some(
    (unit) =>
      topic.startsWith(`${unit.name}.`) &&
      writers.every(
        (writer) => writer === unit || (writer.kind === 'topology' && unit.topologies.includes(writer.name)),
      ),
  );
}

function* looseEnds({ topics, screens = [] }: Graph, parties: GraphParty[]): Iterable<Finding> {
  const read = new Set([
    appErrors.name,
    ...[...parties, ...screens].flatMap(({ reads }) => reads),
    ...topics.flatMap(({ resetOn = [] }) => resetOn),
    // The caller gets an answer, whether or not anything else reads it.
    ...topics.flatMap(({ name, answers }) => (answers ? name : [])),
  ]);
  const written = groupBy(parties, ({ writes }) => writes);
  const writtenByScreens = new Set(screens.flatMap(({ writes }) => writes));
  const units = parties.filter(({ topologies }) => topologies.length > 0);
  for (const { name, kind } of topics) {
    if (kind === 'event' && !read.has(name) && !isOffered(name, written.get(name) ?? [], units)) {
      const message = `No topology or service reads the event "${name}".`;
      yield { code: 'unread-topic', severity: 'warning', message };
    } else if (kind === 'state' && !written.has(name) && !writtenByScreens.has(name)) {
      const message = `No topology or service writes the state "${name}".`;
      yield { code: 'unwritten-topic', severity: 'warning', message };
    }
  }
}

/** Each use of an internal topic by another feature. */
function* intrusions(graph: Graph, parties: GraphParty[]): Iterable<Finding> {
  const internal = new Set(graph.topics.filter((topic) => topic.internal).map(({ name }) => name));
  if (internal.size === 0) return;
  const written = groupBy(parties, ({ writes }) => writes);
  const units = parties.filter(({ topologies }) => topologies.length > 0);
  // A view that a screen makes has no name until it runs, so the graph has it as a read of its resource's cache.
  const standsForViews = (topic: string): boolean =>
    topic.endsWith('.cache') && (!written.has(topic) || isOffered(topic, written.get(topic)!, units));

  for (const { feature, access, topic, by } of toFeatureGraph(graph).dependencies) {
    if (!internal.has(topic)) continue;
    for (const user of by) {
      if (user.startsWith('screen ') && standsForViews(topic)) continue;
      const owner = featureOf(topic);
      const problem = `"${topic}" is internal to ${owner}, but ${feature} ${access} it (${user}).`;
      const message = `${problem} Use a topic of ${owner} that is not internal.`;
      yield { code: 'internal-topic', severity: 'warning', message };
    }
  }
}

/** What a bus would refuse if all of a graph were active, and then what may be a mistake. Errors come first. */
export function checkGraph(graph: Graph): Finding[] {
  demandGraph(graph, 'checkGraph()');
  const parties = partiesOf(graph);
  const pages = pagesOf(parties);
  const states = new Set(graph.topics.filter(({ kind }) => kind === 'state').map(({ name }) => name));
  const found = [
    ...topicConflicts(graph),
    ...rivalries(parties, pages, states),
    ...findLoops(parties, pages).map(({ problem, acrossPages }) => finding('cycle', problem, acrossPages)),
    ...looseEnds(graph, parties),
    ...intrusions(graph, parties),
  ];
  const distinct = [...new Map(found.map((each) => [each.message, each])).values()];
  return distinct.sort((a, b) => +(b.severity === 'error') - +(a.severity === 'error'));
}
