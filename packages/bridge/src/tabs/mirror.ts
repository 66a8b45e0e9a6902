import { type EventTopic, type ServiceContext, type StateTopic, structuralEquals } from '@nidana/core';
import type { Version } from './replica';

/** The value that the topic had before a write. */
export interface Ground<T> {
  readonly base: T;
  /** The version that has that value, if any has. */
  readonly version: Version<T> | undefined;
}

/** Brings other tabs' values into the topic through `received`, and tells their arrival from this tab's own writes. */
export interface Mirror<T> {
  /** The topic's value as last heard. */
  readonly heard: T;
  /** Makes the topic hold this version, in place of any that still waits on the bus. */
  show(version: Version<T>): void;
  /** Notes the topic's new value. Gives nothing if that is what `received` brought. */
  hear(value: T, flow: string): Ground<T> | undefined;
  /** Notes a value that is no write, and drops what waits. */
  clear(value: T): void;
}

/** Makes a mirror for the service `name`. `mayLand` is asked when a `received` has its turn. */
export function createMirror<T>(
  context: ServiceContext,
  name: string,
  topic: StateTopic<T>,
  received: EventTopic<T>,
  mayLand: () => boolean,
): Mirror<T> {
  let heard = context.get(topic);
  /** The version whose value the topic has, if it has not been written since. */
  let held: Version<T> | undefined;
  /** The `received` that has been published and still waits for its turn on the bus. */
  let waiting: { readonly version: Version<T>; readonly before: T } | undefined;
  /** The last `received`. An owner that is a service has not applied it yet, and does so in a later wave. */
  let landed:
    { readonly version: Version<T>; readonly flow: string; readonly isApplied: boolean } | undefined;

  context.on(received, (_, { source, correlationId }) => {
    if (source !== `service:${name}` || !waiting) return;
    landed = {
      version: waiting.version,
      flow: correlationId,
      isApplied: !Object.is(context.get(topic), waiting.before),
    };
    waiting = undefined;
  });

  return {
    get heard() {
      return heard;
    },

    show(version) {
      if (waiting?.version === version) return;
      waiting = undefined;
      if (landed?.version === version) return;
      const isHeld =
        (held && Object.is(held.payload, version.payload)) || structuralEquals(heard, version.payload);
      if (isHeld) return void (held = version);
      const turn = (waiting = { version, before: context.get(topic) });
      // Inside a batch no handler runs that could abort a real signal in time, so this one looks when it is asked.
      const unless = {
        get aborted() {
          if (waiting === turn && !(mayLand() && Object.is(context.get(topic), turn.before)))
            waiting = undefined;
          return waiting !== turn;
        },
      } as AbortSignal;
      context.publish(received, version.payload, { ...version, unless });
    },

    hear(value, flow) {
      const isEcho = landed?.flow === flow;
      // A batch announces `received` and a write after it as one change.
      const ground = landed?.isApplied
        ? { base: landed.version.payload, version: landed.version }
        : { base: heard, version: held };
      heard = value;
      waiting = undefined;
      held = isEcho ? landed!.version : undefined;
      if (isEcho || landed?.isApplied) landed = undefined;
      return isEcho ? undefined : ground;
    },

    clear(value) {
      heard = value;
      held = waiting = landed = undefined;
    },
  };
}
