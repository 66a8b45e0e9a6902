import {
  checkGraph,
  type Dependency,
  diffGraphs,
  type Graph,
  type GraphEdge,
  type GraphTopic,
} from '@nidana/core/graph';
import { code } from '../text';
import { missingFrom } from './baseline';
import type { Saved } from './saved';

/** What topologies, services, publishers and screens have in common. */
interface Party {
  readonly scope?: string;
  readonly feature?: string;
  readonly writes: readonly string[];
  readonly reads?: readonly string[];
  readonly topologies?: readonly string[];
  readonly edges?: readonly GraphEdge[];
}

interface Changes<T> {
  readonly added: readonly T[];
  readonly removed: readonly T[];
  readonly changed: readonly { readonly before: T; readonly after: T }[];
}

function section(title: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`### ${title}\n\n${lines.map((line) => `- ${line}`).join('\n')}`] : [];
}

/** A topic's kind, and whatever is unusual about it. */
export function traitsOf(topic: GraphTopic): string {
  const { kind, sensitive, ephemeral, internal, bufferSize, equals, resetOn = [], deprecated } = topic;
  const secrecy =
    sensitive === 'derived' ? 'sensitive by derivation' : sensitive ? 'sensitive' : 'declared not sensitive';
  return [
    kind,
    bufferSize && `keeps ${bufferSize}`,
    sensitive !== undefined && secrecy,
    ephemeral && 'ephemeral',
    internal && 'internal',
    deprecated && 'deprecated',
    equals === false && 'equals: false',
    ...resetOn.map((event) => `reset by ${code(event)}`),
  ]
    .filter(Boolean)
    .join(', ');
}

function factsOf({ reads = [], writes, topologies = [] }: Party): string[] {
  return [
    ...reads.map((name) => `reads ${code(name)}`),
    ...writes.map((name) => `writes ${code(name)}`),
    ...topologies.map((id) => `brings ${code(id)}`),
  ];
}

function flowsOf({ edges = [] }: Party): string[] {
  return edges.map(
    ({ from, to, previous }) => `feeds ${code(to)} from ${previous ? 'the previous ' : ''}${code(from)}`,
  );
}

function partyLines<T extends Party>(
  { added, removed, changed }: Changes<T>,
  nameOf: (party: T) => string,
): string[] {
  const nested = (title: string, details: string[]): string => [title, ...details].join('\n  - ');
  return [
    ...added.map((party) =>
      nested(`Added ${code(nameOf(party))} (${party.scope ?? code(party.feature!)})`, factsOf(party)),
    ),
    ...removed.map((party) => `Removed ${code(nameOf(party))}`),
    ...changed.map(({ before, after }) => {
      const olds = [...factsOf(before), ...flowsOf(before)];
      const news = [...factsOf(after), ...flowsOf(after)];
      return nested(`Changed ${code(nameOf(after))}`, [
        ...(before.scope === after.scope ? [] : [`scope: ${before.scope} → ${after.scope}`]),
        ...(before.feature === after.feature
          ? []
          : [`feature: ${code(before.feature!)} → ${code(after.feature!)}`]),
        ...news.filter((fact) => !olds.includes(fact)).map((fact) => `now ${fact}`),
        ...olds.filter((fact) => !news.includes(fact)).map((fact) => `no longer ${fact}`),
      ]);
    }),
  ];
}

function graphSections(before: Graph, after: Graph): string[] {
  const { topics, topologies, services, publishers, screens } = diffGraphs(before, after);
  const known = new Set(checkGraph(before).map(({ message }) => message));
  const findings = checkGraph(after).filter(({ message }) => !known.has(message));
  return [
    ...section(
      'New findings',
      findings.map(
        (finding) =>
          `${finding.severity} ${code(finding.code)}: ${code(finding.message.replace(/\n.*$/, ''))}`,
      ),
    ),
    ...section('Topics', [
      ...topics.added.map((topic) => `Added ${code(topic.name)} (${traitsOf(topic)})`),
      ...topics.removed.map((topic) => `Removed ${code(topic.name)}`),
      ...topics.changed.map(
        ({ before, after }) => `Changed ${code(after.name)}: ${traitsOf(before)} → ${traitsOf(after)}`,
      ),
    ]),
    ...section(
      'Topologies',
      partyLines(topologies, ({ id }) => id),
    ),
    ...section(
      'Services',
      partyLines(services, ({ name }) => name),
    ),
    ...section(
      'Publishers',
      partyLines(publishers, ({ source }) => source),
    ),
    ...section('Screens', screens ? partyLines(screens, ({ file }) => file) : []),
  ];
}

/** The differences between two saved files, for a pull request. A baseline knows only dependencies. */
export function toMarkdown(before: Saved, after: Saved): string {
  const line =
    (when: string) =>
    ({ feature, access, topic, by }: Dependency): string =>
      `${code(feature)} ${when} ${access} ${code(topic)}${by.length > 0 ? ` (${by.map(code).join(', ')})` : ''}`;
  const whole = before.graph && after.graph && graphSections(before.graph, after.graph);
  const sections = [
    ...section('Dependencies between features', [
      ...missingFrom(before.dependencies, after.dependencies).map(line('now')),
      ...missingFrom(after.dependencies, before.dependencies).map(line('no longer')),
    ]),
    ...(whole ?? []),
  ];
  const nothing = whole ? 'No changes.' : 'No changes in the dependencies between features.';
  return `## Data flow\n\n${sections.join('\n\n') || nothing}\n`;
}
