import type { Evaluator } from './evaluator';
import { type Site, UNKNOWN, type Value, type Values } from './values';
import type { Access } from './vocabulary';

/** Code that uses a topic or activates a declaration. */
export interface Use {
  readonly access: Access;
  readonly value: Value;
  /** The expression that names the value. */
  readonly named: Site;
  /** The call that it counts for. That is another file's, if this file only calls a hook that has the use. */
  readonly site: Site;
  /** It may be no use at all, like `x.publish(…)` on an unknown `x`, so it gets no finding if it is unresolved. */
  readonly doubtful: boolean;
}

/** One use for each topic or declaration that some values hold. */
export function usesFor(evaluator: Evaluator, values: Values, use: Omit<Use, 'value'>): Use[] {
  const held = evaluator.unwrap(values).filter(({ kind }) => kind !== 'nothing');
  // A screen may pass `undefined` for a view. Anywhere else, finding nothing means that the value was lost track of.
  const isSkipped = use.access === 'views' && values.length > 0;
  return (held.length > 0 || isSkipped ? held : UNKNOWN).map((value) => ({ ...use, value }));
}

/** A use as it counts for a caller at `site`. One that cannot be resolved is listed only where it stands. */
export function inherited(use: Use, site: Site): Use[] {
  const isOpen = use.value.kind === 'parameter' || (use.value.kind === 'unknown' && !use.value.address);
  return isOpen || use.access === 'hands over' ? [] : [{ ...use, site }];
}
