import { eventTopic, stateTopic } from '@nidana/core';

export type Mode = 'wordPrefix' | 'fuzzy' | 'exact';

/** Written by whichever feature has the data. */
export const items = stateTopic<readonly string[]>({ name: 'list.items', initial: [] });

export const typed = eventTopic<string>({ name: 'filter.typed' });
export const modeChosen = eventTopic<Mode>({ name: 'filter.mode-chosen' });

export const text = stateTopic({ name: 'filter.text', initial: '' });
export const query = stateTopic({ name: 'filter.query', initial: '' });
export const mode = stateTopic<Mode>({ name: 'filter.mode', initial: 'wordPrefix' });
export const matches = stateTopic<readonly string[]>({ name: 'filter.matches', initial: [] });
