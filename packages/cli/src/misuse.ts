/** Something that the user has to put right. It is printed as one line, and the exit code is 2. */
export class Misuse extends Error {}

/** The message of anything that was thrown, on one line and without Node's list of requiring files. */
export function lineOf(thrown: unknown): string {
  const message = String((thrown as Partial<Error> | null | undefined)?.message ?? thrown);
  return message
    .split('\nRequire stack:')[0]!
    .replace(/\s*\n\s*/g, ' ')
    .trim();
}
