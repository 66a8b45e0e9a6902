import type { ServiceContext } from '../service/context';
import type { StateTopic } from '../topic/topic';
import { insidesOf } from './insides';

/** Whether a topic has no owner. If so, `then` is called once an activation has brought one, unless the service stops. */
export function awaitsOwner(context: ServiceContext, topic: StateTopic, then: () => void): boolean {
  const { host, slotOf } = insidesOf(context, 'awaitsOwner()');
  if (slotOf(topic).owner) return false;
  const stop = (): void => {
    host.watchers.delete(check);
    context.signal.removeEventListener('abort', stop);
  };
  const check = (): void => {
    if (!slotOf(topic).owner) return;
    stop();
    then();
  };
  context.signal.addEventListener('abort', stop);
  if (!context.signal.aborted) host.watchers.add(check);
  return true;
}
