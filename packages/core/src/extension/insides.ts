import { INSIDES, type ServiceInsides } from '../bus/service-context';
import { demand } from '../errors/misuse';
import type { ServiceContext } from '../service/context';

/** What is behind a service's context. */
export function insidesOf(context: ServiceContext, subject: string): ServiceInsides {
  const insides = (context as { [INSIDES]?: () => ServiceInsides } | null | undefined)?.[INSIDES];
  demand(insides, subject, "a service's context");
  return insides();
}
