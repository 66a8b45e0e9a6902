import { NidanaError } from '@nidana/core';

/** Throws `invalid-argument` with `problem` unless `condition` holds. */
export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new NidanaError('invalid-argument', problem);
}
