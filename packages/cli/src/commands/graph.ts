import { extname } from 'node:path';
import { type Graph, toDot, toFeatureGraph, toMermaid } from '@nidana/core/graph';
import { writeText } from '../files';
import { writeBaseline } from '../formats/baseline';
import { toHtml } from '../formats/html';
import { Misuse } from '../misuse';
import { jsonText } from '../text';
import { type Command, parse } from './command';

const FORMATS: Record<string, (graph: Graph, features: boolean) => string> = {
  mermaid: (graph, features) => toMermaid(features ? toFeatureGraph(graph) : graph),
  dot: (graph, features) => toDot(features ? toFeatureGraph(graph) : graph),
  json: (graph, features) => (features ? writeBaseline(toFeatureGraph(graph)) : jsonText(graph)),
  html: toHtml,
};

const BY_EXTENSION: Record<string, string> = {
  '.dot': 'dot',
  '.gv': 'dot',
  '.json': 'json',
  '.html': 'html',
};

/** `nidana graph`: draws the data flow. */
export const graph: Command = async (args, load) => {
  const { values, positionals } = parse(args, {
    format: { type: 'string' },
    features: { type: 'boolean' },
    out: { type: 'string' },
  });
  const {
    out,
    features = false,
    format = BY_EXTENSION[extname(out ?? '').toLowerCase()] ?? 'mermaid',
  } = values;
  if (!Object.hasOwn(FORMATS, format))
    throw new Misuse(`There is no format "${format}". Use mermaid, dot, json or html.`);
  const text = FORMATS[format]!(await load(positionals), features);
  if (out === undefined) return { output: text };
  writeText(out, text);
  return { output: `Wrote ${out}.\n` };
};
