import type { Options } from 'tsup';

// The letters that minified code has most of come first, since they compress best.
export const LETTERS = 'etrnoiscaufldpbhgymvwSxkjOTEPRAMCINFDLB_qzUVWGHJKQXYZ$';
// No real property has two letters and begins with one of these, as `id` and `on` do with others.
const PREFIXES = ['', 'e', 'n', 'c', 'u'];

function shortName(position: number): string {
  return PREFIXES[Math.floor(position / LETTERS.length)]! + LETTERS[position % LETTERS.length]!;
}

/** Each name with its short form. An entry of the list is a name, or several with `/` between them that share one. */
function shortFormsOf(entries: readonly string[]): [name: string, short: string][] {
  return entries.flatMap((entry, position) =>
    entry.split('/').map((name): [string, string] => [name, shortName(position)]),
  );
}

/** The options that shorten these property names, each by its position. Source maps keep them readable in a debugger. */
export function shortNames(entries: readonly string[]): Options {
  const forms = Object.fromEntries(shortFormsOf(entries));
  return {
    sourcemap: true,
    esbuildOptions(esbuild) {
      esbuild.mangleProps = new RegExp(`^(${Object.keys(forms).join('|')})$`);
      esbuild.mangleCache = { ...forms };
    },
  };
}
