import { eventTopic } from '@nidana/core';
import type { Book } from './server';

export const changed = eventTopic<Pick<Book, 'id'> & Partial<Book>>({ name: 'socket.changed' });
export const created = eventTopic<Book>({ name: 'socket.created' });
export const deleted = eventTopic<number>({ name: 'socket.deleted' });
