import type { Options } from 'tsup';

// The letters that minified code has most of come first, since they compress best.
export const LETTERS = 'etrnoiscaufldpbhgymvwSxkjOTEPRAMCINFDLB_qzUVWGHJKQXYZ$';
// No real property has two letters and begins with one of these, as `id` and `on` do with others.
const PREFIXES = ['', 'e', 'n', 'c', 'u'];

function shortName(position: number): string {
  return PREFIXES[Math.floor(position / LETTERS.length)]! + LETTERS[position % LETTERS.length]!;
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
