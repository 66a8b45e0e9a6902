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

/** Visits every node under `root`, and `root` itself. A node comes after those inside it. */
export function visit(root: ts.Node, visitor: (node: ts.Node) => void): void {
  ts.forEachChild(root, (child) => visit(child, visitor));
  visitor(root);
}

/** Whether `root`, or any node under it, passes the test. */
export function contains(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(root) || !!ts.forEachChild(root, (child) => contains(child, test));
}
