import { checkGraph, featureOf, type Finding } from '@nidana/core/graph';
import { distinctBy } from '../lists';
import { readDocument } from '../source/script';
import type { Survey } from '../survey';
import type { Atlas } from './atlas';
import type { CheckFinding } from './finding';
import { sourceFindings } from './source-findings';

const LOOSE_ENDS = ['unread-topic', 'unwritten-topic'];

/** A finding about an internal topic, once for each line on which the user that it names uses the topic. */
function atEachUse(finding: Finding, atlas: Atlas): CheckFinding[] {
  const topic = /^"(.*?)" is internal to /s.exec(finding.message)![1]!;
  const places = atlas
    .usersOf(topic)
    .filter(({ access, kind, name }) => finding.message.includes(` ${access} it (${kind} ${name}).`))
    .map((user) => atlas.placeOf(user));
  return places.length > 0 ? places.map((place) => ({ ...finding, ...place })) : [finding];
}

/** The graph's own findings, each at the declaration of its topic or at its use. */
function graphFindings({ graph, partlySeen }: Survey, atlas: Atlas): CheckFinding[] {
  const outOfSight = atlas.usedOutOfSight();
  return checkGraph(graph).flatMap((finding: Finding) => {
    if (finding.code === 'internal-topic') return atEachUse(finding, atlas);
    const isLooseEnd = LOOSE_ENDS.includes(finding.code);
    // Each message quotes its topic first, and a loose end quotes nothing else.
    const topic = (isLooseEnd ? /"(.*)"/s : /"(.*?)"/s).exec(finding.message)?.[1] ?? '';
    const [declaration] = finding.code === 'topology-conflict' ? [] : atlas.declarationsOf(topic);

    if (isLooseEnd && (partlySeen.has(topic) || outOfSight.has(topic))) return [];
    return { ...finding, ...declaration?.place };
  });
}

/** In the graph, a screen's view is a read of its resource's cache. Only the source tells a real read of it apart. */
function cacheReads({ graph, uses }: Survey): CheckFinding[] {
  const internal = new Set(graph.topics.filter((topic) => topic.internal).map(({ name }) => name));
  return uses.flatMap(({ namesCache, topic, feature, screen, place }) => {
    const owner = featureOf(topic);
    if (!namesCache || !internal.has(topic) || feature === owner) return [];
    const problem = `"${topic}" is internal to ${owner}, but ${feature} reads it (screen ${screen}).`;
    const message = `${problem} Use a topic of ${owner} that is not internal.`;
    return { code: 'internal-topic', severity: 'warning', message, ...place };
  });
}

/** Leaves out each warning that a `nidana-ignore <code>` comment on its line, or on the one above, excuses. */
export function withoutExcused(findings: readonly CheckFinding[]): CheckFinding[] {
  const linesByFile = new Map<string, string[]>();
  const distinct = distinctBy(findings, ({ file, line, message }) => JSON.stringify([file, line, message]));
  return distinct.filter(({ code, severity, file, line }) => {
    if (severity === 'error' || file === undefined || line === undefined) return true;
    if (!linesByFile.has(file)) linesByFile.set(file, readDocument(file).text.split(/\r\n?|\n/));
    const lines = linesByFile.get(file)!;
    // A comment at the end of the line above belongs to that line.
    const above = /^\s*(\{?\/[/*]|<!--)/.test(lines[line - 2] ?? '') ? lines[line - 2] : '';
    return !new RegExp(`nidana-ignore\\b.*\\b${code}\\b`).test(`${above}\n${lines[line - 1]}`);
  });
}

/** All findings of an app, but for those against the baseline. */
export function review(survey: Survey, atlas: Atlas): CheckFinding[] {
  return withoutExcused([
    ...graphFindings(survey, atlas),
    ...cacheReads(survey),
    ...sourceFindings(survey, atlas),
    ...survey.gaps,
  ]);
}
