import type { Options } from 'tsup';

const LETTERS = '$_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function shortName(position: number): string {
  const letter = LETTERS[position % LETTERS.length]!;
  return position < LETTERS.length ? letter : letter + Math.floor(position / LETTERS.length);
}

/** The options that shorten these property names, each by its position. Source maps keep them readable in a debugger. */
export function shortNames(names: readonly string[]): Options {
  return {
    sourcemap: true,
    esbuildOptions(esbuild) {
      esbuild.mangleProps = new RegExp(`^(${names.join('|')})$`);
      esbuild.mangleCache = Object.fromEntries(names.map((name, position) => [name, shortName(position)]));
    },
  };
}
