import type { ServiceContext } from '../service/context';
import type { StateTopic, Topic } from '../topic/topic';
import { insidesOf } from './insides';

/** Whether a topic has no owner yet. If so, `then` is called once it has one, unless the service stops first. */
export function awaitsOwner(context: ServiceContext, topic: StateTopic, then?: () => void): boolean {
  const { host, slotOf } = insidesOf(context, 'awaitsOwner()');
  if (slotOf(topic).owner) return false;
  if (!then) return true;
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

/** Whether a topology or a subscriber would hear a message of this topic now. */
export function isHeard(context: ServiceContext, topic: Topic): boolean {
  const { node, firstSubscriber } = insidesOf(context, 'isHeard()').slotOf(topic);
  return node.outputs.length > 0 || firstSubscriber !== undefined;
}
