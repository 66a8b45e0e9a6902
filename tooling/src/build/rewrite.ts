import MagicString from 'magic-string';
import type { Options } from 'tsup';
import ts from 'typescript';

/** One of the steps that tsup runs over each built file. */
export type Plugin = NonNullable<Options['plugins']>[number];

/** A plugin that edits the text of each built ES module by its syntax tree, and keeps its source map right. */
export function rewrite(name: string, edit: (file: ts.SourceFile, text: MagicString) => void): Plugin {
  return {
    name,
    renderChunk(code, { path }) {
      if (this.format !== 'esm') return undefined;
      const text = new MagicString(code);
      edit(ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true), text);
      return { code: text.toString(), map: text.generateMap({ source: path, hires: 'boundary' }).toString() };
    },
  };
}

/** Writes an expression in place of a mention of a variable, which may stand for a member too, as in `{ name }`. */
export function substitute(text: MagicString, mention: ts.Identifier, expression: string): void {
  const key = ts.isShorthandPropertyAssignment(mention.parent) ? `${mention.text}: ` : '';
  text.overwrite(mention.getStart(), mention.end, key + expression);
}

/** An expression's text in a form that can stand next to any operator. */
export function operand(expression: string): string {
  return /^[a-z_$][\w$.]*$/i.test(expression) ? expression : `(${expression})`;
}
