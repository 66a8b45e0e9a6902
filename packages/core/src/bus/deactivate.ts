import { asWave } from '../runtime/publishing/dispatch';
import { flush, wait } from '../runtime/publishing/queue';
import { Conflict, dismiss } from '../runtime/wiring/members';
import { type Activation, announce, type Host } from './host';

/** Whether an activation has not ended. */
export function isLive(host: Host, activation: Activation): boolean {
  return host.activations.get(activation.member.source) === activation;
}

/** Whether anything still wants an activation, its grace period aside. */
function isHeld(activation: Activation): boolean {
  return activation.pinned || activation.leases > 0 || activation.parents.size > 0;
}

/** Stops a topology or a service, and the topologies that only this service held. */
export function deactivate(host: Host, activation: Activation): void {
  if (!isLive(host, activation)) return;
  host.activations.delete(activation.member.source);
  host.unstarted.delete(activation);
  if (activation.declaration.kind === 'topology') host.topologyCount--;
  endGrace(activation);
  const { rt } = host;
  const { waiting } = rt;
  // What its clean-up publishes is delivered once its claims are free, and while its topologies still run.
  asWave(rt, () => dismiss(rt, activation.member));
  const cleanUpPublished = rt.waiting > waiting;
  for (const child of activation.children.splice(0)) {
    child.parents.delete(activation);
    if (isHeld(child) || child.cancelGrace) continue;
    if (cleanUpPublished) linger(host, child, (task) => wait(rt, child.member.source, 0, task));
    else deactivate(host, child);
  }
  announce(host);
  if (cleanUpPublished) flush(rt);
}

/**
 * Starts a grace period, which ends when `schedule` runs its task. `schedule` may return a function that cancels it.
 */
export function linger(
  host: Host,
  activation: Activation,
  schedule: (task: () => void) => (() => void) | void,
): void {
  const cancelGrace = (): void => cancel?.();
  const cancel = schedule(() => {
    if (activation.cancelGrace !== cancelGrace) return;
    activation.cancelGrace = undefined;
    if (!isHeld(activation)) deactivate(host, activation);
  });
  activation.cancelGrace = cancelGrace;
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
