// Whose errors may quote a sensitive value. A trace leaves the device, so this asks for more than `appErrors` does.
import type { Member, Node } from '../runtime/model/records';

/** Whether a service reads or writes a sensitive topic. */
export function touchesSecrets({ slots }: Member): boolean {
  return [...slots].some(({ node }) => node.secret);
}

/** Whether a stage's values go into a sensitive topic, as those of an effect that fetches a token do. */
export function feedsSecret(stage: Node): boolean {
  const reached = new Set([stage]);
  for (const node of reached) {
    if (node.slot && node.secret) return true;
    if (!node.slot) for (const output of node.outputs) reached.add(output);
  }
  return false;
}
