import { demand } from '../errors/misuse';
import type { Member } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import type { Service } from '../service/service';
import type { Topology } from '../topology/topology';
import type { ActivationHandle, Bus } from './bus';

/** A topology or a service on a bus, and what keeps it there. */
export interface Activation {
  declaration: Topology | Service;
  /** The declarations that `replace` swapped out. Code that still holds one means this activation. */
  replaced: WeakSet<Topology | Service> | undefined;
  member: Member;
  readonly handle: ActivationHandle;
  /** It was listed in `createBus` or passed to `activate`, so it stays when its last lease is released. */
  pinned: boolean;
  leases: number;
  /** The services that list it in their `topologies`. */
  readonly parents: Set<Activation>;
  /** For a service: the topologies that it lists. */
  readonly children: Activation[];
  /** Set during the grace period after its last lease, which it cancels. */
  cancelGrace: (() => void) | undefined;
}

/** What outlasts one run of a service. */
export interface Legacy {
  /** Its latest run. */
  readonly member: Member;
  /** The bus's last message id as this run began, and as the run before it did. */
  readonly started: number;
  readonly startedBefore: number;
  /** For each topic that it has passed to `standBy`, the id of the last message that it heard. */
  readonly heard: Map<string, number>;
  /** The functions that end those subscriptions, which go on while the service is stopped. */
  readonly closers: Set<() => void>;
}

/** A runtime with its activations: everything behind a {@link Bus}. */
export interface Host {
  readonly rt: Runtime;
  /** By source, such as `topology:cart`, in the order of activation. */
  readonly activations: Map<string, Activation>;
  topologyCount: number;
  /** The services whose `run` is still to be called. */
  readonly unstarted: Set<Activation>;
  /** Set while services are being run. What they activate joins the same start-up. */
  launching: boolean;
  /** Told when an activation comes, goes or is replaced. */
  readonly watchers: Set<() => void>;
  /** Kept by the `extension` entry: what services have left behind, by their source. */
  legacies?: Map<string, Legacy>;
  /** Kept by `request/desk.ts`: the handlers of requests, and their callers. */
  requestDesk?: object;
}

/** The key under which a bus carries its host, for this package's other entries. */
export const HOST = '~host';

/** The host of a bus. */
export function hostOf(bus: Bus, subject: string): Host {
  const host = (bus as { [HOST]?: Host } | null | undefined)?.[HOST];
  demand(host, subject, 'a bus');
  return host;
}

/** Tells the watchers that the set of activations has changed. */
export function announce({ watchers }: Host): void {
  for (const watcher of watchers) watcher();
}
