import type { Topic } from '@nidana/core';
import { getCurrentScope } from 'vue';
import { currentOwner } from './owner';
import { KEY } from './provided';

/** Brings one scope up to date, and lets a publish pass once that scope has started. */
export type Gate = (topic: Topic, send: () => void) => void;

/** A component, or an effect scope such as a Pinia store's. Every copy of this package finds its gates. */
interface Place {
  readonly parent?: Place | null;
  [KEY]?: Gate[];
}

/** The component or the effect scope that is being set up. */
export function currentPlace(): Place | undefined {
  return (currentOwner() ?? getCurrentScope()) as Place | undefined;
}

/** Puts a gate before every publish of the current place, and of those inside it. */
export function addGate(gate: Gate): void {
  (currentPlace()![KEY] ??= []).unshift(gate);
}

/** Takes a publish through the gates of a place and of its ancestors, the outermost first. */
export function passGates(place: Place | null | undefined, topic: Topic, send: () => void): void {
  for (; place; place = place.parent) {
    for (const gate of place[KEY] ?? []) {
      const inner = send;
      send = () => gate(topic, inner);
    }
  }
  send();
}
