import { checkForm, demandFunction, demandList, demandName } from '../errors/misuse';
import { isTopic, type Topic } from '../topic/topic';
import { type Scope, scopeOf, type ScopeOptions } from '../topology/scope';
import { isTopology, type Topology } from '../topology/topology';
import type { ServiceContext } from './context';

/** The topics that a service uses. The bus refuses any other. */
export interface ServiceOptions extends ScopeOptions {
  /** The topics that it listens to, reads or answers. */
  readonly reads?: readonly Topic[];
  /** The topics that it publishes to or makes requests to. It becomes the owner of the state topics among them. */
  readonly writes?: readonly Topic[];
  /** These start and stop with the service, and take its scope. */
  readonly topologies?: readonly Topology[];
}

/** A piece of I/O, declared so that it is part of the graph. */
export interface Service {
  readonly kind: 'service';
  readonly name: string;
  readonly scope: Scope;
  readonly key: string | number | undefined;
  readonly reads: readonly Topic[];
  readonly writes: readonly Topic[];
  readonly topologies: readonly Topology[];
  readonly run: (context: ServiceContext) => void | (() => void);
}

/** Whether a value is a service, also one from another copy of this package. */
export function isService(value: unknown): value is Service {
  return (value as Partial<Service> | null | undefined)?.kind === 'service';
}

function frozenCopy<T>(list: readonly T[] = []): readonly T[] {
  return Object.freeze([...list]);
}

/** Declares a service. `run` is called at `start()`, or at activation after it, and may return a clean-up. */
export function service(name: string, options: ServiceOptions, run: Service['run']): Service {
  demandName(name, 'service()');
  const subject = `service "${name}"`;
  checkForm(() => {
    demandFunction(run, `The third argument of ${subject}`);
    demandList(options?.reads, `\`reads\` of ${subject}`, isTopic, 'a topic');
    demandList(options?.writes, `\`writes\` of ${subject}`, isTopic, 'a topic');
    demandList(options?.topologies, `\`topologies\` of ${subject}`, isTopology, 'a topology');
  });
  return Object.freeze({
    kind: 'service',
    name,
    ...scopeOf(options, subject),
    reads: frozenCopy(options?.reads),
    writes: frozenCopy(options?.writes),
    topologies: frozenCopy(options?.topologies),
    run,
  });
}
