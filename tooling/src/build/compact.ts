// Passes over a built ES module that make an app's bundle smaller, and that the app's minifier does not make itself.
import { minify } from 'terser';
import ts from 'typescript';
import { type DevelopmentOnly, developmentOnly } from './development-only';
import { inlineHelpers } from './inline-helpers';
import { memberReads } from './member-reads';
import { type Plugin, rewrite } from './rewrite';
import { needsOwnThis } from './syntax';

/** Simplifies statements and expressions. It renames nothing, since stack traces and a graph's labels show them. */
const simplify: Plugin = {
  name: 'simplify',
  async renderChunk(code, { path }) {
    if (this.format !== 'esm') return undefined;
    const result = await minify(
      { [path]: code },
      {
        module: true,
        ecma: 2020,
        mangle: false,
        keep_fnames: true,
        keep_classnames: true,
        // With `reduce_funcs`, a function that has one caller would become a closure that is made at each call.
        // With `directives`, React's "use client" would go.
        compress: { passes: 2, inline: 1, reduce_funcs: false, directives: false },
        format: { beautify: true, indent_level: 2, preserve_annotations: true },
        sourceMap: true,
      },
    );
    return { code: result.code!, map: result.map as string };
  },
};

/** esbuild drops the calls of a function that production has emptied, but only if it is a declaration. */
function isEmptyInProduction({ body }: ts.FunctionDeclaration): boolean {
  return body!.statements.every((node) => ts.isTryStatement(node) && node.getText().includes('NODE_ENV'));
}

function canBeArrow(node: ts.Node): node is ts.FunctionDeclaration {
  if (!ts.isFunctionDeclaration(node) || node.asteriskToken) return false;
  return !needsOwnThis(node) && !isEmptyInProduction(node);
}

function isPreamble(node: ts.Statement): boolean {
  return (
    ts.isImportDeclaration(node) || (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression))
  );
}

/** Writes the module's functions as arrows, which a minifier shortens further. They go first, as declarations are hoisted. */
const arrows = rewrite('arrows', ({ statements }, text) => {
  const firstOther = statements.find((node) => !isPreamble(node) && !canBeArrow(node));
  for (const node of statements.filter(canBeArrow)) {
    // esbuild lists the exports at the end, so the only modifier that a function can have is `async`.
    const { modifiers, name, body, pos, end } = node;
    text.overwrite(node.getStart(), name!.getStart(), 'const ');
    text.appendLeft(name!.end, modifiers ? ' = async ' : ' = ');
    text.appendLeft(body!.getStart(), '=> ').appendLeft(end, ';');
    if (firstOther && pos > firstOther.pos) text.move(pos, end, firstOther.pos);
  }
});

/** Has the main entry import a dependency first. A bundler would put it amid the package's code, which then compresses worse. */
function leadWith(dependency: string): Plugin {
  return {
    name: 'lead-with',
    renderChunk(code, { entryPoint }) {
      const isMain = this.format === 'esm' && entryPoint === 'src/index.ts';
      // It shares a line with the first import, so that the source map still fits.
      return isMain ? { code: `import "${dependency}"; ${code}` } : undefined;
    },
  };
}

/** The tsup plugins. The build must have source maps, which lead a debugger back to the code as it was written. */
export function compact(development: DevelopmentOnly = {}, firstImport?: string): Plugin[] {
  return [
    developmentOnly(development),
    ...memberReads,
    simplify,
    inlineHelpers,
    // A helper that has taken in another has its own turn now.
    inlineHelpers,
    arrows,
    ...(firstImport ? [leadWith(firstImport)] : []),
  ];
}
