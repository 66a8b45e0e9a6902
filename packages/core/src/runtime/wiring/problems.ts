// How the rules of the graph are worded, for the bus and for checkGraph alike.
import { outlives, type Scope } from '../../topology/scope';

/** A topology, a service or a publisher, as a message names it. */
export interface Party {
  readonly label: string;
  readonly scope: Scope;
}

/** Why `claimant` cannot write a state topic. */
export function alreadyOwned(topic: string, owner: Party, claimant: Party): string {
  return `"${topic}" is written by ${owner.label}, so ${claimant.label} cannot write it too.`;
}

/** Why a topology cannot read a state topic of this owner, if it cannot. */
export function scopeMismatch(topic: string, owner: Party, reader: Party): string | undefined {
  if (!outlives(reader.scope, owner.scope)) return undefined;
  return `${reader.label} (${reader.scope}) reads "${topic}", but would outlive its owner, ${owner.label} (${owner.scope}).`;
}

/** Why a second declaration cannot have this id. */
export function idTaken(label: string): string {
  return `There are two different declarations of ${label}.`;
}

/** Describes a loop by the names of its topics, in the direction of flow, and who closes it. */
export function loopThrough(topics: readonly string[], parties: readonly Pick<Party, 'label'>[]): string {
  const path = [...topics, topics[0]].map((name) => `"${name}"`).join(' → ');
  return `The data flows in a loop: ${path}, through ${[...new Set(parties.map(({ label }) => label))].join(', ')}.`;
}
