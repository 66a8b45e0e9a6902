import { eventTopic, stateTopic } from '@nidana/core';

export const minutesAdded = eventTopic<number>({ name: 'timer.minutes-added' });
export const ticked = eventTopic({ name: 'timer.ticked' });
export const secondsLeft = stateTopic({ name: 'timer.seconds-left', initial: 0 });
