import { eventTopic, stateTopic } from '@nidana/core';

export const taskAdded = eventTopic<string>({ name: 'tasks.added' });
export const taskDone = eventTopic<string>({ name: 'tasks.done' });
export const tasks = stateTopic({ name: 'tasks.open', initial: ['Water the plants', 'Buy tea'] });

export const queryTyped = eventTopic<string>({ name: 'search.query-typed' });
export const matches = stateTopic<string[]>({ name: 'search.matches', initial: [] });
