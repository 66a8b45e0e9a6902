import { INSIDES, type ServiceInsides } from '../bus/service-context';
import { checkForm, demand } from '../errors/misuse';
import type { Slot } from '../runtime/model/records';
import type { Runtime } from '../runtime/model/runtime';
import { peekSlot } from '../runtime/publishing/slots';
import type { ServiceContext } from '../service/context';
import type { Topic } from '../topic/topic';

/**
 * What is behind a service's context. `slotOf` takes the topics that the service lists. Only a check outside
 * production may use `subject`, since the build lets a production bundle drop it.
 */
export function insidesOf(
  context: ServiceContext,
  subject: string,
): ServiceInsides & { readonly rt: Runtime; slotOf(topic: Topic): Slot } {
  const insides = (context as { [INSIDES]?: () => ServiceInsides } | null | undefined)?.[INSIDES];
  checkForm(() => demand(insides, subject, "a service's context"));
  const found = insides!();
  const { rt } = found.host;
  // Once the service has stopped, asking must not bring a forgotten topic back onto the bus.
  const slotOf = (topic: Topic): Slot =>
    rt.slots.get(found.declared(topic).name) ?? peekSlot(rt, topic, found.member.label);
  return { ...found, rt, slotOf };
}
