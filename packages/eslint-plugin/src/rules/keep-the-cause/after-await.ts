import {
  ancestorsOf,
  contains,
  type FunctionNode,
  type Node,
  ownCodeIn,
  type Source,
} from '../../syntax/nodes';

/** Where a function pauses. `for await` does so once it has its list, and before each round. */
function pausesOf(source: Source, fn: FunctionNode): Node[] {
  return ownCodeIn(source, fn.body).flatMap((node) => {
    if (node.type === 'ForOfStatement' && node.await) return [node.right];
    return node.type === 'AwaitExpression' ? [node] : [];
  });
}

function isExit(statement: Node | undefined): boolean {
  return statement?.type === 'ReturnStatement' || statement?.type === 'ThrowStatement';
}

/** Whether the function always ends after `pause`, before the code leaves the nodes of `path`. */
function endsWithin(path: readonly Node[], pause: Node): boolean {
  let ends = false;
  for (const node of path) {
    const statements =
      node.type === 'BlockStatement' ? node.body : node.type === 'SwitchCase' ? node.consequent : [];
    if (isExit(node) || isExit(statements.at(-1))) ends = true;
    // The await may reject, and then the code goes on in `catch`.
    if (node.type === 'TryStatement' && node.handler && contains(node.block, pause))
      ends = isExit(node.handler.body.body.at(-1));
  }
  return ends;
}

/** Whether a node is in a part of a loop that runs in each round. */
function repeatsIn(loop: Node, node: Node): boolean {
  if (loop.type === 'ForInStatement' || loop.type === 'ForOfStatement') return contains(loop.body, node);
  if (loop.type === 'ForStatement') return !loop.init || !contains(loop.init, node);
  return loop.type === 'WhileStatement' || loop.type === 'DoWhileStatement';
}

/**
 * Whether some path through `fn` passes `pause` and then reaches `node`. It is decided at the innermost node that
 * holds both.
 */
function mayPrecede(pause: Node, node: Node, fn: FunctionNode): boolean {
  const around = ancestorsOf(pause).filter((ancestor) => contains(fn.body, ancestor));
  const fork = around.findIndex((ancestor) => contains(ancestor, node));
  const common = around[fork];
  if (!common) return false;
  if (common.type === 'TryStatement' && pause.range[1] <= node.range[0]) return true;
  if (endsWithin(around.slice(0, fork), pause)) return false;
  if (around.slice(fork).some((loop) => repeatsIn(loop, pause) && repeatsIn(loop, node))) return true;

  if (contains(pause, node) || pause.range[0] >= node.range[1]) return false;
  if (common.type === 'IfStatement' || common.type === 'ConditionalExpression')
    return contains(common.test, pause);
  const branch = around[fork - 1];
  if (common.type !== 'SwitchStatement' || branch?.type !== 'SwitchCase') return true;
  const last = branch.consequent.at(-1);
  return (last?.type === 'BlockStatement' ? last.body.at(-1) : last)?.type !== 'BreakStatement';
}

/** Whether a function may have awaited something by the time it makes a call. */
export function mayFollowAwait(source: Source, call: Node, fn: FunctionNode): boolean {
  return fn.async && pausesOf(source, fn).some((pause) => mayPrecede(pause, call, fn));
}
