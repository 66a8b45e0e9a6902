// Passes sensitivity on to what is derived.
import type { Node } from '../model/records';
import type { Runtime } from '../model/runtime';

/** Marks what newly linked nodes derive from sensitive topics. The mark stays, because the values do. */
export function spreadSensitivity(rt: Runtime, nodes: readonly Node[]): void {
  const reached: Node[] = [];
  const mark = (node: Node, secret: string | undefined): void => {
    if (!secret || node.secret || node.slot?.topic.sensitive === false) return;
    node.secret = secret;
    reached.push(node);
  };
  for (const node of nodes) for (const input of node.inputs) mark(node, input.secret);
  for (const node of reached) for (const output of node.outputs) mark(output, node.secret);
  rt.dev?.becameSensitive(reached);
}
