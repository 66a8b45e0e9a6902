import { NidanaError } from '@nidana/core';

/** Throws `invalid-argument` unless a condition holds. */
export function demand(condition: unknown, message: string): asserts condition {
  if (!condition) throw new NidanaError('invalid-argument', message);
}
