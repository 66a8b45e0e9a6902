import { NidanaError } from '@nidana/core';
import { current, Immer, isDraft, isDraftable } from 'immer';
import type { InPlaceWatch } from './in-place/watch';
import { isTable, settleRows, type TablePath, tablePathsOf } from './tables';

type Mutate = (draft: unknown) => unknown;

const COLLECTION_WRITES: readonly PropertyKey[] = ['set', 'add', 'delete', 'clear'];

function kindOf(value: unknown): string {
  return (
    [Array, Map, Set].find((type) => value instanceof type)?.name ?? (isDraftable(value) ? 'Object' : '')
  );
}

function hasEveryKeyOf(state: object, result: unknown): boolean {
  const keys = kindOf(state) === 'Object' && kindOf(result) === 'Object' ? Object.keys(state) : [];
  return keys.length > 0 && keys.every((key) => key in (result as object));
}

/**
 * Whether a result may replace a state that began as `null` or a primitive. A boolean or a number is usually what `a
 * && b` or `push` happens to return, so it counts only if the state began as one.
 */
function mayBecome(initial: unknown, result: unknown): boolean {
  const isLeftOver = typeof result === 'boolean' || typeof result === 'number';
  return !isDraftable(initial) && (!isLeftOver || typeof result === typeof initial);
}

/** Whether a mutation writes to its draft at all. Immer only knows of the writes that change something. */
function writes(immer: Immer, state: object, mutate: Mutate): boolean {
  let wrote = false;
  const note = (): boolean => (wrote = true);
  const watch = (value: unknown): unknown => {
    if (!isDraft(value)) return value;
    return new Proxy(value as object, {
      set: note,
      deleteProperty: note,
      get(draft, key) {
        const member: unknown = Reflect.get(draft, key);
        if (typeof member !== 'function' || !(draft instanceof Map || draft instanceof Set))
          return watch(member);
        return COLLECTION_WRITES.includes(key)
          ? note
          : (...args: unknown[]) => watch(member.apply(draft, args));
      },
    });
  };
  try {
    mutate(watch(immer.createDraft(state)));
  } catch {
    // It has just run without throwing, so it tripped over a write that was held back.
  }
  return wrote;
}

function tableMisuse(mutation: string, problem: string): NidanaError {
  return new NidanaError('invalid-argument', `The mutation "${mutation}" ${problem}`);
}

/**
 * Turns a mutation into a reducer.
 *
 * An arrow function returns something whether it means to or not: a length from `push`, an empty array from a
 * `splice` that found nothing, the right side of an assignment. So a result is the new state only if the
 * mutation has not written to its draft, and only if it is the kind of object that the state is.
 */
export function toReducer(
  name: string,
  mutation: (draft: never, payload: never) => unknown,
  initial: () => unknown,
  inPlace: InPlaceWatch | undefined,
): (state: unknown, payload: unknown) => unknown {
  // An instance of our own leaves the app's immer settings alone. Freezing is the bus's job, in dev mode.
  const immer = new Immer({ autoFreeze: false });
  let tablePaths: TablePath[] | undefined;

  const isNewState = (result: unknown, draft: object, state: object, mutate: Mutate): boolean => {
    if (result === undefined || result === draft) return false;
    const fits = kindOf(result) === kindOf(state) || mayBecome(initial(), result);
    if (!fits || current(draft) !== state) return false;
    return hasEveryKeyOf(state, result) || (!isDraft(result) && !writes(immer, state, mutate));
  };

  // Whether a mutation has made a new table and only returned it. A second run tells: a table from the state is the
  // same object again, and a new one is not.
  const dropsTable = (result: unknown, draft: object, state: object, mutate: Mutate): boolean =>
    isTable(result) && current(draft) === state && mutate(immer.createDraft(state)) !== result;

  const produce = (state: object, run: Mutate, runAgain: Mutate): unknown =>
    immer.produce(state, (draft: object) => {
      const result = run(draft);
      const next = isNewState(result, draft, state, runAgain) ? (result as object) : undefined;
      if (next === undefined && dropsTable(result, draft, state, runAgain))
        throw tableMisuse(
          name,
          'made a new table and dropped it. Assign it: draft.rows = draft.rows.set(…).',
        );
      for (const path of (tablePaths ??= tablePathsOf(initial()))) settleRows(state, next ?? draft, path);
      return next;
    });

  /** Runs a mutation on a state that has no draft, and so can only be replaced. */
  const replace = (state: unknown, run: Mutate): unknown => {
    const result = run(state);
    if (result === undefined) return state;
    if (isTable(state) && result !== null && !isTable(result) && isTable(initial()))
      throw tableMisuse(
        name,
        'must return a table, such as draft.update(id, (row) => ({ ...row, done: true })).',
      );
    return result;
  };

  const reduce = (state: unknown, payload: unknown): unknown => {
    const mutate: Mutate = (draft) => {
      const result = mutation(draft as never, payload as never);
      if (!(result instanceof Promise)) return result;
      // It will fail at its next use of the draft, and this error says why.
      result.catch(() => undefined);
      throw new NidanaError('invalid-argument', `The mutation "${name}" is asynchronous. Make it an action.`);
    };
    const inspection = inPlace?.inspect(name, state);
    const run: Mutate = (draft) => {
      try {
        return mutate(draft);
      } finally {
        inspection?.check(draft);
      }
    };
    const next = isDraftable(state) ? produce(state as object, run, mutate) : replace(state, run);
    inspection?.follow(next);
    return next;
  };
  // Tools label a stage with its function's name.
  return Object.defineProperty(reduce, 'name', { value: name });
}
