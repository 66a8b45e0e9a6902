import {
  type AppError,
  type Cause,
  NidanaError,
  parsePayload,
  type ServiceContext,
  type Topic,
} from '@nidana/core';
import { listenTo } from '@nidana/internal';
import { flattenTables } from './tables';

/** The version of the messages. Two releases can be open side by side, and must not misread each other. */
const PROTOCOL = 1;

/** A `Worker`, a worker's own scope, a `MessagePort`, or anything that passes messages as they do. */
export interface BridgePort {
  postMessage(message: unknown): void;
  addEventListener(type: string, listener: (event: Event) => void): void;
  removeEventListener(type: string, listener: (event: Event) => void): void;
  start?(): void;
}

/** The fields of a message that has arrived, none of them checked yet. */
export type Fields = Readonly<Record<string, unknown>>;

/** One message of a topic, as it travels. */
export interface Parcel<T = unknown> extends Cause {
  readonly topic: string;
  readonly payload: T;
}

/** A service's end of a port. Failures are reported, never thrown. */
export interface Wire {
  /** Calls `handler` with each message of this channel, until the service stops. */
  listen(handler: (message: Fields) => void): void;
  /** Sends a message, and gives whether it left. If it carries a topic's value, `topic` is that topic. */
  post(message: object, topic?: Topic): boolean;
  /** Checks the parcel in a message against the topics that are expected, and their schemas. */
  unpack(message: Fields, expected: ReadonlyMap<string, Topic>): Parcel | undefined;
  /** Whether a topic may cross. A module that is loaded later can make it sensitive at any time. */
  admits(topic: Topic): boolean;
  /** Reports a problem that would otherwise repeat with every message. */
  reportOnce(error: Error, kind?: AppError['kind']): void;
}

/** Wraps a topic's message for the wire. */
export function pack<T>(topic: Topic<T>, payload: T, cause: Cause): Parcel<T> {
  return { topic: topic.name, payload, ...lineageOf(cause) };
}

/** As much of a cause as can travel. Its place in a trace is there only if the sender's bus is traced. */
export function lineageOf({ id, correlationId, '~trace': trace }: Cause): Cause {
  const traceparent = trace?.traceparent;
  return { id, correlationId, ...(typeof traceparent === 'string' && { '~trace': { traceparent } }) };
}

/** Tells one run of a service from every other. */
export function randomId(): string {
  return Math.random().toString(36).slice(2);
}

/** Speaks the protocol on a port, which others may use too. `channel` is the name of the service. */
export function openWire(context: ServiceContext, port: BridgePort, channel: string): Wire {
  const reported = new Set<string>();
  // Without a `message`, a service that reads a sensitive topic would say nothing useful on `appErrors`.
  const report = (error: Error, details?: Partial<AppError>): void =>
    context.report(error, { ...details, message: error.message });
  const reportOnce: Wire['reportOnce'] = (error, kind) => {
    if (!reported.has(error.message)) report(error, { kind });
    reported.add(error.message);
  };
  const admits = (topic: Topic): boolean => {
    if (!context.isSensitive(topic)) return true;
    const problem = `"${topic.name}" derives from a sensitive topic, so "${channel}" does not carry it.`;
    const remedy = 'If it holds nothing secret, declare it with `sensitive: false`.';
    reportOnce(new NidanaError('invalid-argument', `${problem} ${remedy}`));
    return false;
  };

  return {
    admits,
    reportOnce,

    listen(handler) {
      listenTo(context, port, 'message', (event) => {
        const message = (event as MessageEvent<Fields | null | undefined>).data;
        if (message?.channel !== channel || typeof message.nidana !== 'number') return;
        if (message.nidana !== PROTOCOL) {
          const problem = `"${channel}" ignores messages of version ${message.nidana}. It speaks ${PROTOCOL}.`;
          return reportOnce(new Error(problem), 'validation');
        }
        try {
          handler(message);
        } catch (error) {
          context.report(error);
        }
      });
      listenTo(context, port, 'messageerror', () =>
        report(new Error(`A message on the port of "${channel}" could not be read.`)),
      );
      port.start?.();
    },

    post(message, topic) {
      if (topic && !admits(topic)) return false;
      try {
        port.postMessage({ nidana: PROTOCOL, channel, ...(topic ? flattenTables(message, topic) : message) });
        return true;
      } catch (error) {
        const what = topic ? `a value of "${topic.name}"` : 'a message';
        context.report(error, {
          message: `"${channel}" could not send ${what}. ${(error as Error | undefined)?.message}`,
          correlationId: (message as Partial<Cause>).correlationId || undefined,
        });
        return false;
      }
    },

    unpack(message, expected) {
      const { topic: name, payload, id, correlationId } = message;
      if (typeof name !== 'string' || typeof id !== 'string' || typeof correlationId !== 'string') return;
      const topic = expected.get(name);
      if (!topic) reportOnce(new Error(`"${channel}" got "${name}", which it does not list.`), 'validation');
      if (!topic || !admits(topic)) return;
      try {
        return {
          topic: name,
          payload: parsePayload(topic, payload),
          ...lineageOf({ ...message, id, correlationId }),
        };
      } catch (error) {
        report(error as Error, { kind: 'validation', correlationId: correlationId || undefined });
        return undefined;
      }
    },
  };
}
