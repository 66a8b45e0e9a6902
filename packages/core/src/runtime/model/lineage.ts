import type { Node, Origin, Ref, Runtime, Trace } from './records';

/** The id of the message behind a value. */
export function idOf(cause: Trace): number {
  return typeof cause === 'number' ? cause : cause.id;
}

/** The string that users see for an id or a flow. It is empty for none. */
export function refToString(rt: Runtime, ref: Ref): string {
  if (typeof ref === 'string') return ref;
  if (ref === 0) return '';
  return `${(rt.idPrefix ??= Math.random().toString(36).slice(2))}-${ref}`;
}

/** The origin of whatever the message being handled leads to. */
export function currentOrigin({ cause, flow, inFault }: Runtime): Origin {
  return { cause, flow: cause ? flow : 0, inFault };
}

/** Adds to a cause the flows of a join's inputs, and what those that just emitted had collected. */
export function withParents(rt: Runtime, cause: Trace, inputs: readonly Node[]): Trace {
  const parentsOf = (trace: Trace): readonly Ref[] => (typeof trace === 'number' ? [] : trace.parents);
  const parents = inputs.flatMap((input) => [
    input.flow,
    ...(input.wave === rt.wave ? parentsOf(input.cause) : []),
  ]);
  return { id: idOf(cause), parents: [...new Set([...parentsOf(cause), ...parents])] };
}
