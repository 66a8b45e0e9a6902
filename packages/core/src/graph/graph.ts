import { demand } from '../errors/misuse';
import { NidanaError } from '../errors/nidana-error';
import type { Topic } from '../topic/topic';
import type { Scope } from '../topology/scope';

/** A topic, without its values. */
export interface GraphTopic {
  readonly name: string;
  readonly kind: Topic['kind'];
  /** As declared, or `'derived'` if it inherits from a sensitive topic. */
  readonly sensitive?: boolean | 'derived';
  readonly ephemeral?: true;
  /** Only its own feature is meant to use it. */
  readonly internal?: true;
  readonly bufferSize?: number;
  readonly equals?: false;
  /** The names of the events that reset it. */
  readonly resetOn?: readonly string[];
  readonly description?: string;
  /** What to use instead. */
  readonly deprecated?: string;
  /** For a `done` or `failed` topic, the name of its request. */
  readonly answers?: string;
}

/** One topic feeding another inside a topology. */
export interface GraphEdge {
  readonly from: string;
  readonly to: string;
  /** `from` is only sampled with `withPreviousFrom`, so this edge is no part of a loop. */
  readonly previous?: true;
  /** The names of the functions on the way. */
  readonly via: readonly string[];
}

/** A topology. Its scope is the one it runs in, which is its service's if it has one. */
export interface GraphTopology {
  readonly id: string;
  readonly scope: Scope;
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly edges: readonly GraphEdge[];
}

/** A service, with the ids of the topologies that it brings. */
export interface GraphService {
  readonly name: string;
  readonly scope: Scope;
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly topologies: readonly string[];
}

/** A publisher that has claimed state topics on a bus. */
export interface GraphPublisher {
  readonly source: string;
  readonly scope: Scope;
  readonly writes: readonly string[];
}

/** A source file whose components, hooks or other code use topics. The `nidana` command finds these. */
export interface GraphScreen {
  /** Its path from the project's folder, with forward slashes. */
  readonly file: string;
  readonly feature: string;
  readonly reads: readonly string[];
  readonly writes: readonly string[];
}

/** The data flow of an app as plain, sorted JSON. Declarations that contradict each other are all listed. */
export interface Graph {
  readonly format: 'nidana-graph';
  readonly version: 1;
  readonly topics: readonly GraphTopic[];
  readonly topologies: readonly GraphTopology[];
  readonly services: readonly GraphService[];
  readonly publishers: readonly GraphPublisher[];
  /** Only the `nidana` command looks for screens, so `toGraph` leaves this out. */
  readonly screens?: readonly GraphScreen[];
}

/** Demands what `toGraph` returned, or its JSON parsed again. */
export function demandGraph(graph: Graph, subject: string): void {
  if (graph?.format !== 'nidana-graph') {
    throw new NidanaError('invalid-argument', `${subject} needs a graph.\nPass what toGraph() returned.`);
  }
  if (graph.version !== 1) {
    const problem = `${subject} got a graph of version ${graph.version}, and reads version 1.`;
    throw new NidanaError('invalid-argument', `${problem}\nUpdate @nidana/core.`);
  }
  for (const list of ['topics', 'topologies', 'services', 'publishers'] as const) {
    demand(Array.isArray(graph[list]), `\`${list}\` of the graph in ${subject}`, 'an array');
  }
  demand(Array.isArray(graph.screens ?? []), `\`screens\` of the graph in ${subject}`, 'an array');
}
