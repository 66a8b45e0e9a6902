import type { Bus } from '../bus/bus';
import { HOST, type Host, hostOf } from '../bus/host';
import { demand } from '../errors/misuse';
import { isService, type Service } from '../service/service';
import { outlives, type Scope } from '../topology/scope';
import { isTopology, type Topology } from '../topology/topology';

/** What a graph is made from: a bus, or a list of topologies, services and buses. */
export type GraphSource = Bus | readonly (Topology | Service | Bus)[];

/** A declaration, and the scope that it runs in. */
export interface Placed {
  readonly declaration: Topology | Service;
  readonly scope: Scope;
}

function isBus(value: unknown): value is Bus {
  return typeof value === 'object' && value !== null && HOST in value;
}

/** The buses of a source, and each of its declarations once. */
export function gather(source: GraphSource): { hosts: Host[]; placed: Placed[] } {
  const items: readonly unknown[] = isBus(source) ? [source] : source;
  demand(Array.isArray(items), 'toGraph() got no bus, so it', 'an array');
  for (const item of items) {
    demand(
      isBus(item) || isTopology(item) || isService(item),
      'Each item in toGraph()',
      'a topology or a service',
    );
  }
  const hosts = [...new Set(items.filter(isBus))].map((bus) => hostOf(bus, 'toGraph()'));

  const placed = new Map<unknown, Placed>();
  const place = (declaration: Topology | Service, scope: Scope): boolean => {
    const { kind, key } = declaration;
    const name = kind === 'topology' ? declaration.id : declaration.name;
    const identity = key === undefined ? declaration : JSON.stringify([kind, name, key]);
    if (placed.has(identity)) return false;
    placed.set(identity, { declaration, scope });
    return true;
  };

  // As on a bus, whoever first brings a declaration decides its scope. Buses go first, then services from the longest
  // scope to the shortest, so the order of the list makes no difference.
  for (const { activations } of hosts) {
    for (const { declaration, member } of activations.values()) place(declaration, member.scope);
  }
  const longestFirst = (a: Service, b: Service): number =>
    +outlives(b.scope, a.scope) - +outlives(a.scope, b.scope);
  for (const service of items.filter(isService).sort(longestFirst)) {
    if (place(service, service.scope))
      for (const topology of service.topologies) place(topology, service.scope);
  }
  for (const topology of items.filter(isTopology)) place(topology, topology.scope);
  return { hosts, placed: [...placed.values()] };
}
