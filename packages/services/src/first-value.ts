import type { NidanaError, ServiceContext, StateTopic } from '@nidana/core';

/**
 * Gives a state topic its first real value. While the bus is starting this replaces the initial value, so nobody sees
 * that.
 */
export function setFirstValue<T>(context: ServiceContext, topic: StateTopic<T>, value: T): void {
  try {
    context.seed(topic, value);
  } catch (error) {
    if ((error as NidanaError).code !== 'already-started') throw error;
    context.publish(topic, value);
  }
}
