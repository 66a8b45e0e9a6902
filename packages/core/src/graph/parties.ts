import type { Scope } from '../topology/scope';
import type { Graph, GraphEdge } from './graph';

/** A topology, a service or a publisher of a graph, in one shape. */
export interface GraphParty {
  /** How a message names it, such as `topology "cart"`. */
  readonly label: string;
  readonly scope: Scope;
  readonly kind: 'topology' | 'service' | 'publisher';
  readonly name: string;
  readonly reads: readonly string[];
  readonly writes: readonly string[];
  readonly edges: readonly GraphEdge[];
  /** The ids of the topologies that start and stop with it. */
  readonly topologies: readonly string[];
}

/** Everything in a graph that reads or writes. */
export function partiesOf({ topologies, services, publishers }: Graph): GraphParty[] {
  const party = (
    kind: GraphParty['kind'],
    name: string,
    rest: Pick<GraphParty, 'scope' | 'writes'> & Partial<GraphParty>,
  ): GraphParty => ({
    reads: [],
    edges: [],
    topologies: [],
    ...rest,
    kind,
    name,
    label: `${kind} "${name}"`,
  });
  return [
    ...publishers.map((publisher) => party('publisher', publisher.source, publisher)),
    ...topologies.map((topology) => party('topology', topology.id, topology)),
    ...services.map((service) => party('service', service.name, service)),
  ];
}

/** The sets that make up one page each: a page-scoped declaration, with the topologies that it brings. */
export function pagesOf(parties: readonly GraphParty[]): GraphParty[][] {
  const onPages = parties.filter(({ scope }) => scope === 'page');
  return onPages.map((page) => [
    page,
    ...(page.topologies.length > 0
      ? onPages.filter(({ kind, name }) => kind === 'topology' && page.topologies.includes(name))
      : []),
  ]);
}
