import type { Host } from '../bus/host';
import type { ServiceContext } from '../service/context';
import { insidesOf } from './insides';

/** A bus with what each service keeps between its runs, by the service's source. */
interface Remembering extends Host {
  memories?: Map<string, object>;
}

/** An object that is the same for every run of the service on this bus, and empty at first. */
export function memoryOf<T extends object>(context: ServiceContext): Partial<T> {
  const { host, member } = insidesOf(context, 'memoryOf()');
  const memories = ((host as Remembering).memories ??= new Map<string, object>());
  if (!memories.has(member.source)) memories.set(member.source, {});
  return memories.get(member.source)!;
}
