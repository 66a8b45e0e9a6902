// A bundle pays for a function's name at each mention, and gzip cannot shorten names. It does shorten repeated code, so
// a tiny function costs less as a copy at each of its calls, in whichever of the package's chunks they are.
import MagicString from 'magic-string';
import type { Options } from 'tsup';
import ts from 'typescript';
import { canInline, type Helper, helperOf, otherNamesIn } from './inlining';
import { operand, type Plugin, rewrite, substitute } from './rewrite';
import { isDeclared, isVariable, mentionsOf, nodesIn } from './syntax';

/** A helper with several calls is copied if it has no more syntax nodes than this. */
const TINY = 9;
/** A larger one is copied if all the copies but the first have no more than this. */
const SPARE = 30;

function isWorthCopying({ fn, body }: Helper, uses: readonly ts.Identifier[]): boolean {
  // A function with one call in its own file is moved there later, which keeps its place in the source map.
  if (uses.length === 1) return uses[0]!.getSourceFile() !== fn.getSourceFile();
  const size = nodesIn(body).length;
  return size <= TINY || size * (uses.length - 1) <= SPARE;
}

const isChunk = (path: string): boolean => /\/chunk-\w+\.js/.test(path);

/** Whether a mention only passes a function from a chunk to another file, under its own name. */
function isHandedOn({ parent }: ts.Identifier): boolean {
  if (ts.isExportSpecifier(parent)) return !parent.propertyName && isChunk(parent.getSourceFile().fileName);
  if (!ts.isImportSpecifier(parent) || parent.propertyName) return false;
  return isChunk(parent.parent.parent.parent.moduleSpecifier.getText());
}

/** The helpers among a package's built files that no bundle needs any more once they are copied, by name. */
function helpersIn(files: readonly ts.SourceFile[], kept: readonly string[]): Map<string, Helper> {
  const mentions = new Map<string, ts.Identifier[]>();
  for (const each of files.flatMap((file) => nodesIn(file).filter(isVariable)))
    mentions.set(each.text, [...(mentions.get(each.text) ?? []), each]);
  const declares = (file: ts.SourceFile, name: string): boolean =>
    mentions.get(name)!.some((each) => isDeclared(each) && each.getSourceFile() === file);

  const fits = (helper: Helper, use: ts.Identifier): boolean => {
    const [home, file] = [helper.fn.getSourceFile(), use.getSourceFile()];
    // Another file has only the globals in common with the helper's own.
    const isGlobal = (name: string): boolean => !declares(home, name) && !declares(file, name);
    const travels = file === home || (declares(file, use.text) && otherNamesIn(helper).every(isGlobal));
    return travels && canInline(helper, use);
  };

  const helpers = new Map<string, Helper>();
  for (const fn of files.flatMap(({ statements }) => statements.filter(ts.isFunctionDeclaration))) {
    const name = fn.name!.text;
    const helper = helperOf(fn);
    if (!helper || kept.includes(name)) continue;
    const uses = mentions.get(name)!.filter((each) => each !== fn.name && !isHandedOn(each));
    if (isWorthCopying(helper, uses) && uses.every((use) => fits(helper, use))) helpers.set(name, helper);
  }
  return helpers;
}

/** The text of a helper's body, with these arguments in place of its parameters. */
function copyOf({ fn, body, returns }: Helper, values: readonly string[]): string {
  const copy = new MagicString(fn.getSourceFile().text);
  fn.parameters.forEach(({ name }, at) => {
    for (const mention of mentionsOf(name.getText(), body)) substitute(copy, mention, operand(values[at]!));
  });
  const expression = `(${copy.slice(body.getStart(), body.end)})`;
  return returns ? expression : `(void ${expression})`;
}

interface HelperCopies {
  /** The esbuild plugin, which sees all the files at once and finds the helpers. */
  readonly find: NonNullable<Options['esbuildPlugins']>[number];
  /** The tsup plugin, which must be the first to rewrite a file. */
  readonly copy: Plugin;
}

/** Copies a package's tiny functions to their calls. `kept` names those whose calls a later pass looks for. */
export function copyHelpers(kept: readonly string[]): HelperCopies {
  let helpers = new Map<string, Helper>();
  return {
    find: {
      name: 'find-helpers',
      setup(build) {
        if (build.initialOptions.format !== 'esm') return;
        build.onEnd(({ outputFiles = [] }) => {
          const files = outputFiles
            .filter(({ path }) => path.endsWith('.js'))
            .map(({ path, text }) => ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true));
          helpers = helpersIn(files, kept);
        });
      },
    },
    copy: rewrite('copy-helpers', (file, text) => {
      // A call among the arguments of another comes first, so the outer one takes it as it has been rewritten.
      for (const call of nodesIn(file).filter(ts.isCallExpression)) {
        const helper = ts.isIdentifier(call.expression) && helpers.get(call.expression.text);
        if (!helper) continue;
        const values = call.arguments.map((argument) => text.slice(argument.getStart(), argument.end));
        text.overwrite(call.getStart(), call.end, copyOf(helper, values));
      }
    }),
  };
}
