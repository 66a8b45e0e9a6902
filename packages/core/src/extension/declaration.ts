import type { ServiceContext } from '../service/context';
import type { Topic } from '../topic/topic';
import { insidesOf } from './insides';

/** The declaration that brought a topic's name onto the bus. Later ones with that name share its value. */
export function declarationOf(context: ServiceContext, topic: Topic): Topic {
  return insidesOf(context, 'declarationOf()').slotOf(topic).topic;
}
