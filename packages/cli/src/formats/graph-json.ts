import { createRequire } from 'node:module';
import type { Graph } from '@nidana/core/graph';
import type * as Zod from 'zod';
import { Misuse } from '../misuse';

/** The value of `format` in a graph. */
export const GRAPH: Graph['format'] = 'nidana-graph';

function graphSchema(): Zod.ZodType<Graph> {
  // Most runs read no graph, and need not wait for Zod to load.
  const { z } = createRequire(import.meta.url)('zod') as typeof Zod;
  const name = z.string();
  const names = z.array(name);
  const yes = z.literal(true).optional();
  const party = { scope: z.enum(['application', 'module', 'page']), writes: names };
  const topic = z.object({
    name,
    kind: z.enum(['state', 'event', 'replay']),
    sensitive: z.literal([true, false, 'derived']).optional(),
    ephemeral: yes,
    internal: yes,
    bufferSize: z.number().optional(),
    equals: z.literal(false).optional(),
    resetOn: names.optional(),
    description: z.string().optional(),
    deprecated: z.string().optional(),
    answers: name.optional(),
  });
  const edge = z.object({ from: name, to: name, previous: yes, via: names });
  return z.object({
    format: z.literal(GRAPH),
    version: z.literal(1),
    topics: z.array(topic),
    topologies: z.array(z.object({ id: name, ...party, reads: names, edges: z.array(edge) })),
    services: z.array(z.object({ name, ...party, reads: names, topologies: names })),
    publishers: z.array(z.object({ source: name, ...party })),
    screens: z.array(z.object({ file: name, feature: name, reads: names, writes: names })).optional(),
  });
}

/** Checks parsed JSON that calls itself a graph. */
export function readGraph(file: string, json: unknown): Graph {
  const { data, error } = graphSchema().safeParse(json);
  if (data) return data;
  const { path, message } = error.issues[0]!;
  throw new Misuse(`${file} is damaged at ${path.join('.')}. ${message}.`);
}
