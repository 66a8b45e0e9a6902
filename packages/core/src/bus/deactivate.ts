import { Conflict, dismiss } from '../runtime/members';
import { type Activation, announce, type Host } from './host';

/** Whether an activation has not ended. */
export function isLive({ activations }: Host, activation: Activation): boolean {
  return activations.get(activation.member.source) === activation;
}

/** Whether anything still wants an activation, its grace period aside. */
export function isHeld({ pinned, leases, parents }: Activation): boolean {
  return pinned || leases > 0 || parents.size > 0;
}

/** Stops a topology or a service, and the topologies that only this service held. */
export function deactivate(host: Host, activation: Activation): void {
  if (!isLive(host, activation)) return;
  host.activations.delete(activation.member.source);
  host.unstarted.delete(activation);
  if (activation.declaration.kind === 'topology') host.topologyCount--;
  endGrace(activation);
  dismiss(host.rt, activation.member);
  for (const child of activation.children.splice(0)) {
    child.parents.delete(activation);
    if (!isHeld(child) && !child.cancelGrace) deactivate(host, child);
  }
  announce(host);
}

/** Cancels the timer of a grace period. */
export function endGrace(activation: Activation): void {
  activation.cancelGrace?.();
  activation.cancelGrace = undefined;
}

/** Runs `attempt`. If it conflicts with something that is only in its grace period, ends that and tries again. */
export function overrulingGrace<T>(host: Host, attempt: () => T): T {
  for (;;) {
    try {
      return attempt();
    } catch (thrown) {
      if (!(thrown instanceof Conflict)) throw thrown;
      const leaving = [...thrown.rivals]
        .flatMap(({ source }) => host.activations.get(source) ?? [])
        .flatMap((rival) => [rival, ...rival.parents])
        .find((rival) => rival.cancelGrace && !isHeld(rival));
      if (!leaving) throw thrown.error;
      deactivate(host, leaving);
    }
  }
}
