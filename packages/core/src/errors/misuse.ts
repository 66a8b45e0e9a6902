import { NidanaError, type NidanaErrorCode } from './nidana-error';
import { problems } from './problems';
import { remedies } from './remedies';

declare const process: { env: { NODE_ENV?: string } };

type Problems = typeof problems;
type Remedy = keyof typeof remedies;

// A bundler that defines NODE_ENV empties each try block here, and then drops the catch and the texts.
// Where there is no `process` and no bundler, the catch keeps them.

/** An error that states a problem and, outside production, the remedy. */
export function misuse(code: NidanaErrorCode, problem: string, remedy?: Remedy): NidanaError {
  try {
    if (process.env.NODE_ENV !== 'production') return withRemedy(code, problem, remedy);
  } catch {
    return withRemedy(code, problem, remedy);
  }
  return new NidanaError(code, problem);
}

function withRemedy(code: NidanaErrorCode, problem: string, remedy: Remedy = code): NidanaError {
  return new NidanaError(code, remedies[remedy] ? `${problem}\n${remedies[remedy]}` : problem);
}

/** The error for one of the {@link problems}. In production it has only the names, which is all that varies. */
export function refusal<C extends keyof Problems>(code: C, ...names: Parameters<Problems[C]>): NidanaError {
  try {
    if (process.env.NODE_ENV !== 'production') return described(code, names);
  } catch {
    return described(code, names);
  }
  return misuse(code, `${[`"${names[0]}"`, ...names.slice(1)].join(', ')}.`);
}

function described(code: keyof Problems, names: readonly unknown[]): NidanaError {
  return misuse(code, (problems[code] as (...args: readonly unknown[]) => string)(...names));
}

/**
 * Runs checks of how a declaration or a call is written, outside production only, since such a mistake shows in a
 * developer's first run. What an app works out as it runs, such as a name or a key, is checked in production too.
 */
export function checkForm(checks: () => void): void {
  try {
    if (process.env.NODE_ENV !== 'production') checks();
  } catch {
    checks();
  }
}

/** Throws `invalid-argument` unless `ok`. The message never holds the value, which may be a misplaced payload. */
export function demand(ok: unknown, subject: string, expected: Remedy): asserts ok {
  if (!ok) throw misuse('invalid-argument', `${subject} needs ${expected}.`, expected);
}

/** Demands a string that is not empty. */
export function demandName(name: unknown, subject: string): void {
  demand(name && typeof name === 'string', subject, 'a name');
}

/** Demands a function. */
export function demandFunction(fn: unknown, subject: string): void {
  demand(typeof fn === 'function', subject, 'a function');
}

/** Demands a duration or a count. */
export function demandAmount(amount: unknown, subject: string): void {
  demand(typeof amount === 'number' && amount >= 0, subject, 'a number of 0 or more');
}

/** Demands an array whose items all pass `test`, or nothing. */
export function demandList(
  list: unknown = [],
  subject: string,
  test: (item: unknown) => boolean,
  expected: Remedy,
): void {
  demand(Array.isArray(list), subject, 'an array');
  demand([...list].every(test), subject, expected);
}
