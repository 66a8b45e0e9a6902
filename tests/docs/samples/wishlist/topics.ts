import { eventTopic, stateTopic } from '@nidana/core';

export const toggled = eventTopic<string>({ name: 'wishlist.toggled' });
export const wishlist = stateTopic<readonly string[]>({ name: 'wishlist.items', initial: [] });
export const saved = eventTopic({ name: 'wishlist.saved' });
export const unsaved = stateTopic({ name: 'wishlist.unsaved', initial: false });
