import { type Dependency, type Graph, toFeatureGraph } from '@nidana/core/graph';
import { readText } from '../files';
import { lineOf, Misuse } from '../misuse';
import { BASELINE, readBaseline } from './baseline';
import { GRAPH, readGraph } from './graph-json';

/** What a saved graph or baseline holds. */
export interface Saved {
  readonly dependencies: readonly Dependency[];
  /** Absent in a baseline. */
  readonly graph?: Graph;
}

function parse(file: string, text: string): Record<string, unknown> | null {
  if (text.trim() === '') throw new Misuse(`${file} is empty.`);
  if (/^<{7} /m.test(text))
    throw new Misuse(`${file} has a merge conflict. Write it again with nidana check --update.`);
  try {
    return JSON.parse(text) as Record<string, unknown> | null;
  } catch (error) {
    throw new Misuse(`${file} is not valid JSON: ${lineOf(error)}`);
  }
}

function tooNew(file: string, version: unknown): Misuse {
  return new Misuse(`${file} is of version ${version}, and this nidana reads version 1. Update @nidana/cli.`);
}

/** Reads a baseline or a graph. Either will do wherever the other is asked for. */
export function readSaved(file: string): Saved {
  const json = parse(file, readText(file));
  if (json?.format !== BASELINE && json?.format !== GRAPH)
    throw new Misuse(`${file} is neither a baseline nor a graph.`);
  if (typeof json.version !== 'number') throw new Misuse(`${file} is damaged: "version" must be a number.`);
  if (json.version !== 1) throw tooNew(file, json.version);
  if (json.format === BASELINE) return { dependencies: readBaseline(file, json) };
  const graph = readGraph(file, json);
  return { graph, dependencies: toFeatureGraph(graph).dependencies };
}

/**
 * The format in which to write over a file. It goes by the text, since a damaged file is the one that needs it,
 * and refuses a file that is somebody else's or a later release's.
 */
export function formatToKeep(file: string): typeof BASELINE | typeof GRAPH {
  const text = readText(file);
  if (text.trim() === '') return BASELINE;
  const format = /"format"\s*:\s*"([^"]*)"/.exec(text)?.[1];
  if (format !== BASELINE && format !== GRAPH) {
    throw new Misuse(
      `${file} is neither a baseline nor a graph, so it was left alone. Delete it, or name another file.`,
    );
  }
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text)?.[1]);
  if (version > 1) throw tooNew(file, version);
  return format;
}
