// An ES module that uses what a CommonJS module declared, so the two sets of types meet.
import { type Bus, createBus } from '@nidana/core';
import { useTopic } from '@nidana/react';
import { added, bus, cart, notes, total } from './feature.cjs';

export const same: Bus = bus;
export const value: number = useTopic(total);
createBus({ topologies: [cart], services: [notes.service] }).publish(added, 1);
// @ts-expect-error The payload is a number.
createBus().publish(added, 'one');
