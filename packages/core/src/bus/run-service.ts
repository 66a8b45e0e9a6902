import { isThenable } from '../errors/thenable';
import { reportFault } from '../runtime/delivery/faults';
import { currentOrigin, stringToRef } from '../runtime/model/lineage';
import { isSensitive } from '../runtime/publishing/slots';
import type { ServiceContext } from '../service/context';
import type { Service } from '../service/service';
import { deactivate } from './deactivate';
import type { Activation, Host } from './host';
import { createServiceContext } from './service-context';

/** Calls a service's `run`. One that fails there is reported and stopped, not left half set up. */
export function runService(host: Host, activation: Activation): void {
  const { rt } = host;
  const { member } = activation;
  const service = activation.declaration as Service;
  const controller = new AbortController();
  let open = true;
  let cleanUp: unknown;

  // The errors of a service that reads a sensitive topic may quote its value, so `appErrors` gets a fixed text, unless
  // the service gives a `message` of its own.
  const report: ServiceContext['report'] = (error, details) => {
    const hearsSecrets = service.reads.some((topic) => isSensitive(rt, topic, member.label));
    const now = currentOrigin(rt);
    // After an `await`, only the caller knows the flow.
    const origin = { ...now, flow: now.flow || stringToRef(rt, details?.correlationId ?? '') };
    reportFault(rt, error, member.source, origin, hearsSecrets && !details?.message, details);
  };
  const runCleanUp = (): void => {
    try {
      if (typeof cleanUp === 'function') cleanUp();
    } catch (error) {
      report(error);
    }
  };
  const fail = (error: unknown): void => {
    report(error, { recoverable: false });
    deactivate(host, activation);
  };

  // The subscriptions end first. The clean-up can still publish; nothing after it can.
  member.cleanUps.push(() => {
    controller.abort();
    runCleanUp();
    open = false;
  });

  try {
    const context = createServiceContext(host, service, member, controller.signal, () => open, report);
    cleanUp = service.run(context);
    if (isThenable(cleanUp)) cleanUp.then(undefined, (error: unknown) => open && fail(error));
    // It was stopped from inside its own `run`, before there was a clean-up to call.
    else if (!open) runCleanUp();
  } catch (error) {
    fail(error);
  }
}
