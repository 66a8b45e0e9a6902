import { existsSync } from 'node:fs';
import { checkGraph, type Dependency, type Finding, type Graph, toFeatureGraph } from '@nidana/core/graph';
import { indentedFor, writeText } from '../files';
import { BASELINE, missingFrom, writeBaseline } from '../formats/baseline';
import { formatToKeep, readSaved } from '../formats/saved';
import { Misuse } from '../misuse';
import { count, jsonText, visible } from '../text';
import { type Command, type Outcome, parse } from './command';

interface CheckFinding extends Omit<Finding, 'code'> {
  readonly code: Finding['code'] | 'new-dependency' | 'stale-dependency';
}

const DEFAULT_BASELINE = 'nidana.graph.json';
const REFUSALS = ['cycle', 'already-owned', 'scope-mismatch', 'topic-conflict', 'topology-conflict'];

function againstBaseline(graph: Graph, allowed: readonly Dependency[]): CheckFinding[] {
  const { dependencies } = toFeatureGraph(graph);
  return [
    ...missingFrom(allowed, dependencies).map(({ feature, access, topic, by }): CheckFinding => ({
      code: 'new-dependency',
      severity: 'error',
      message: `${feature} now ${access} ${topic} (${by.join(', ')})`,
    })),
    ...missingFrom(dependencies, allowed).map(({ feature, access, topic }): CheckFinding => ({
      code: 'stale-dependency',
      severity: 'warning',
      message: `${feature} no longer ${access} ${topic}`,
    })),
  ];
}

/** A bus that a module makes refuses a bad graph by throwing. That is a finding, and no misuse. */
function refusalIn(thrown: unknown): CheckFinding | undefined {
  const { code, message } = ((thrown as Error).cause ?? {}) as Partial<Finding>;
  if (!code || !message || !REFUSALS.includes(code)) return undefined;
  return { code, severity: 'error', message: message.replace(`[${code}] `, '') };
}

function describe({ code, severity, message }: CheckFinding): string {
  // Only the last line break of a refusal comes before its remedy. Any other is part of a name.
  const lines = REFUSALS.includes(code) ? message.split(/\n(?=[^\n]*$)/) : [message];
  return `${severity} [${code}] ${lines.map(visible).join('\n  ')}`;
}

function report(
  findings: readonly CheckFinding[],
  notes: readonly string[],
  json: boolean | undefined,
): Outcome {
  const errors = findings.filter(({ severity }) => severity === 'error');
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  const failed = errors.length > 0;
  if (json) return { failed, output: jsonText({ ok: !failed, findings: [...errors, ...warnings] }) };
  // The errors come last, where the tail of a CI log shows them.
  const list = [...warnings, ...errors].map(describe).join('\n');
  const summary = [`${count(errors.length, 'error')}, ${count(warnings.length, 'warning')}.`, ...notes].join(
    '\n',
  );
  return { failed, output: `${list && `${list}\n\n`}${summary}\n` };
}

/** `nidana check`: holds the graph to the bus's rules, and its features to the baseline. */
export const check: Command = async (args, load) => {
  const { values, positionals } = parse(args, {
    baseline: { type: 'string' },
    update: { type: 'boolean' },
    json: { type: 'boolean' },
  });
  const { baseline: file = DEFAULT_BASELINE, update, json } = values;
  const exists = existsSync(file);
  if (!exists && !update && values.baseline !== undefined)
    throw new Misuse(`There is no baseline ${file}. Write it with --update.`);
  const format = exists && update ? formatToKeep(file) : BASELINE;
  const allowed = exists && !update ? readSaved(file).dependencies : undefined;

  let graph: Graph;
  try {
    graph = await load(positionals);
  } catch (thrown) {
    const refusal = refusalIn(thrown);
    if (!refusal) throw thrown;
    return report(
      [refusal],
      ['A bus refused this while its module was loading, so nothing else was checked.'],
      json,
    );
  }

  const { topics, topologies, services } = graph;
  const notes = [
    `Checked ${count(topics.length, 'topic')}, ${count(topologies.length, 'topology', 'topologies')} and ${count(services.length, 'service')}.`,
  ];
  const changes = allowed ? againstBaseline(graph, allowed) : [];
  if (update) {
    const text = format === BASELINE ? writeBaseline(toFeatureGraph(graph)) : jsonText(graph);
    writeText(file, indentedFor(file, text));
    notes.push(`Wrote ${file}.`);
  } else if (!allowed) {
    notes.push(
      `There is no ${file}, so dependencies between features were not checked. Write it with --update.`,
    );
  } else if (changes.length > 0) {
    notes.push(`If the change in dependencies is meant, run this again with --update and commit ${file}.`);
  }
  return report([...checkGraph(graph), ...changes], notes, json);
};
