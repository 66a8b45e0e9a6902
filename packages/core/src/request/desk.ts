// Who answers which requests on one bus, and the calls that have no answer yet.
import type { Host } from '../bus/host';
import { refusal } from '../errors/misuse';
import { watchWork } from '../runtime/model/work';

/** A caller who waits for an answer. Only the first outcome counts. */
export interface Caller {
  readonly name: string;
  readonly signal: AbortSignal | undefined;
  /** Whether somebody would see a failure now. Absent where the caller is taken to await it. */
  readonly isListening: (() => boolean) | undefined;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** A service that answers a topic. */
export interface Handler {
  readonly label: string;
  /** Its callers, by the id of their message. */
  readonly callers: Map<number, Caller>;
}

/** The requests of one bus. */
export interface Desk {
  /** By the name of their topic. A stand-in, such as a bridge, answers while the topic has no handler. */
  readonly handlers: Map<string, Handler>;
  readonly standIns: Map<string, Handler>;
  /** Everyone who has no answer yet, whether or not their message has had its turn. */
  readonly callers: Set<Caller>;
  /**
   * For each authorization failure, the id of the last request that failed with it. A handler that awaited that request
   * and passes the error on has a lower id, and must not report it again.
   */
  readonly reported: WeakMap<object, number>;
}

/** The desk of a bus, which is made at the first request or handler. */
export function deskOf(host: Host): Desk {
  if (host.requestDesk) return host.requestDesk as Desk;
  const desk: Desk = {
    handlers: new Map(),
    standIns: new Map(),
    callers: new Set(),
    reported: new WeakMap(),
  };
  watchWork(host.rt, () => {
    if (host.rt.phase === 'down')
      for (const caller of desk.callers) caller.reject(refusal('shut-down', caller.name));
  });
  return (host.requestDesk = desk);
}

/** Who answers a topic now. */
export function handlerOf(desk: Desk, name: string): Handler | undefined {
  return desk.handlers.get(name) ?? desk.standIns.get(name);
}
