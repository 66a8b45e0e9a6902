import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';
import { defineStore } from '@nidana/store';

export const added = eventTopic<number>({ name: 'added' });
export const total = stateTopic({ name: 'total', initial: 0 });
export const cart = topology('cart', ({ read, write }) => write(total, read(added)));
export const notes = defineStore('notes', { state: () => ({ text: '' }) });
export const bus = createBus();
