// Both builds have their own copy of this file. A bus knows a topic by its name.
import { eventTopic, stateTopic } from '@nidana/core';

export const added = eventTopic<number>({ name: 'cart.added' });
export const count = stateTopic({ name: 'cart.count', initial: 0 });
