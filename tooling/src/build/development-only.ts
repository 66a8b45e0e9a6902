// A production bundle does not run what serves only a developer. This pass lets a bundler leave it out as well.
import ts from 'typescript';
import { type Plugin, rewrite } from './rewrite';
import { nodesIn } from './syntax';

/** A package's functions that have to do with development, by name. */
export interface DevelopmentOnly {
  /** Calls the function that it is given, except in production. */
  readonly runner?: string;
  /** Returns nothing in production, and is used as in `provider()?.member`. */
  readonly provider?: string;
  /** Needs its last argument only outside production. */
  readonly lastArgumentOf?: string;
}

// A bundler that defines NODE_ENV empties the try block, and then drops the catch. Where there is no `process` and no
// bundler, the catch does the work. It also runs after a check has thrown, and the check then throws again.
const unlessProduction = (statement: string): [before: string, after: string] => [
  "try { if (process.env.NODE_ENV !== 'production') ",
  ` } catch { ${statement} }`,
];

/** Production empties this function. A bundler then writes `undefined` for each call, and drops its argument. */
const GUARD = `\nfunction inDevelopment(get) { ${unlessProduction('return get();').join('return get();')} }\n`;

function isCallOf(node: ts.Node, name: string | undefined): node is ts.CallExpression {
  return ts.isCallExpression(node) && ts.isIdentifier(node.expression) && node.expression.text === name;
}

/** The whole of `start?.a.b(c)`, or `start` if no such chain follows it. */
function chainFrom(start: ts.Node): ts.Node {
  const { parent } = start;
  return ts.isOptionalChain(parent) && parent.expression === start ? chainFrom(parent) : start;
}

/** The tsup plugin. What it rewrites behaves as before, both in production and outside it. */
export function developmentOnly({ runner, provider, lastArgumentOf }: DevelopmentOnly): Plugin {
  return rewrite('development-only', (file, text) => {
    const guard = (node: ts.Node): void => {
      if (nodesIn(node).some((part) => ts.isAwaitExpression(part) || ts.isYieldExpression(part))) return;
      text.prependRight(node.getStart(), 'inDevelopment(() => ').appendLeft(node.end, ')');
    };
    for (const node of nodesIn(file)) {
      if (isCallOf(node, provider)) guard(chainFrom(node));
      if (isCallOf(node, lastArgumentOf)) guard(node.arguments.at(-1)!);
      if (!ts.isExpressionStatement(node) || !isCallOf(node.expression, runner)) continue;
      // A bundler drops the runner's call too, but only after it has decided to keep the functions that the checks use.
      const checks = node.expression.arguments[0]!;
      const [before, after] = unlessProduction(`(${checks.getText()})();`);
      text.overwrite(node.getStart(), checks.getStart(), `${before}(`);
      text.overwrite(checks.end, node.end, `)();${after}`);
    }
    // Terser removes it from a module that does not call it.
    text.append(GUARD);
  });
}
