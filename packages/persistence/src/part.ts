// The part of a state that is stored: the fields in `pick`, or else all of it. A part is typed as the whole state.
import { type StateTopic, structuralEquals } from '@nidana/core';
import { toPortable } from '@nidana/core/extension';

/** A topic, and which of its fields are stored. */
export interface Picking<T> {
  readonly topic: StateTopic<T>;
  readonly pick: readonly string[] | undefined;
}

/** What is stored of a state. */
export function partOf<T>({ pick }: Picking<T>, state: T): T {
  if (!pick) return state;
  return Object.fromEntries(Object.entries(state ?? {}).filter(([key]) => pick.includes(key))) as T;
}

/** A state with a stored part put back. */
export function withPart<T>({ pick }: Picking<T>, state: T, part: T): T {
  return pick ? { ...state, ...part } : part;
}

/** The topic's initial value. */
export function initialOf<T>({ initial }: StateTopic<T>): T {
  return typeof initial === 'function' ? (initial as () => T)() : initial;
}

/** Whether a state is a table, which is stored as a Map. */
export function isTable(state: unknown): boolean {
  return !Object.is(toPortable(state), state);
}

/** Whether a part is that of the initial value, and so holds nothing worth keeping. */
export function isBlank<T>(picking: Picking<T>, part: T): boolean {
  return structuralEquals(part, partOf(picking, initialOf(picking.topic)));
}
