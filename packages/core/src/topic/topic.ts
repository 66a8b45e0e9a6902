import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkForm, demand, demandFunction, demandList, demandName } from '../errors/misuse';

/** What every kind of topic can declare. */
export interface TopicOptions<T> {
  /** Identifies the topic on a bus. The part before the first dot is its feature. */
  readonly name: string;
  /**
   * Keeps payloads out of logs, storage and other tabs. Topics derived from it become sensitive too, unless they say
   * `false`.
   */
  readonly sensitive?: boolean;
  /** The bus forgets the topic, value and all, once nothing uses it. */
  readonly ephemeral?: boolean;
  /**
   * Marks a topic that only its own feature should use. DevTools folds it away, and `nidana check` warns of other uses.
   */
  readonly internal?: boolean;
  /** Checks values that enter from outside and, in dev mode, every publish. */
  readonly schema?: StandardSchemaV1<unknown, T>;
  /** Shown by tools. */
  readonly description?: string;
  /** Says what to use instead. `nidana check` warns wherever the topic is still used. */
  readonly deprecated?: string;
}

/** What the topics that keep values can declare. */
interface Resettable {
  /** Events that put the initial value back, or empty the buffer, whether or not the topic's owner is active. */
  readonly resetOn?: readonly EventTopic[];
}

interface TopicBase<T> extends TopicOptions<T> {
  /** Carries the payload type; absent at run time. */
  readonly '~payload'?: { readonly type: T };
  /** Private. Makes it a row or the keys of the table `whole`. */
  readonly '~part'?: { readonly whole: StateTopic; select(whole: unknown): unknown };
}

// Taken from a method, so that a StateTopic<Cart> is also a StateTopic<unknown>.
type Equals<T> = { equals(a: T, b: T): boolean }['equals'];

/** A topic that always has a current value, and one writer. */
export interface StateTopic<T = unknown> extends TopicBase<T>, Resettable {
  readonly kind: 'state';
  readonly initial: T | (() => T);
  readonly equals?: Equals<T> | false;
}

/** A topic whose messages reach only those who are listening. */
export interface EventTopic<T = unknown> extends TopicBase<T> {
  readonly kind: 'event';
}

/** A topic that hands its latest messages to those who come later. */
export interface ReplayTopic<T = unknown> extends TopicBase<T>, Resettable {
  readonly kind: 'replay';
  readonly bufferSize: number;
}

/** Any kind of topic. It is only a typed name: its values live on a bus. */
export type Topic<T = unknown> = StateTopic<T> | EventTopic<T> | ReplayTopic<T>;

/** The options of {@link stateTopic}. */
export interface StateTopicOptions<T> extends TopicOptions<T>, Resettable {
  /** The first value, or a function that makes it once per bus. */
  readonly initial: T | (() => T);
  /** Decides which writes to ignore. The default is `structuralEquals`; `false` ignores none. */
  readonly equals?: ((a: T, b: T) => boolean) | false;
}

/** Whether a value is a topic, also one from another copy of this package. */
export function isTopic(value: unknown): value is Topic {
  const { name, kind } = (value ?? {}) as Partial<Topic>;
  return typeof name === 'string' && (kind === 'state' || kind === 'event' || kind === 'replay');
}

/** Demands a topic, and one of a kind if `kind` is given. */
export function demandTopic(topic: Topic, subject: string, kind?: 'state' | 'replay'): void {
  demand(isTopic(topic), subject, 'a topic');
  if (kind) demand(topic.kind === kind, `${subject} got "${topic.name}", but`, `a ${kind} topic`);
}

/** Whether a value is an event topic. */
export function isEvent(value: unknown): boolean {
  return isTopic(value) && value.kind === 'event';
}

function declare<K extends Topic['kind'], O extends TopicOptions<unknown> & Resettable>(
  kind: K,
  options: O,
): O & { kind: K } {
  demandName(options?.name, `${kind}Topic()`);
  checkForm(() => {
    const { sensitive = false, ephemeral = false, internal = false } = options;
    demand(
      kind !== 'event' || options.resetOn === undefined,
      `\`resetOn\` of "${options.name}"`,
      'a state topic',
    );
    demandList(options.resetOn, `\`resetOn\` of "${options.name}"`, isEvent, 'event topics');
    demand(typeof sensitive === 'boolean', `\`sensitive\` of "${options.name}"`, 'a boolean');
    demand(typeof ephemeral === 'boolean', `\`ephemeral\` of "${options.name}"`, 'a boolean');
    demand(typeof internal === 'boolean', `\`internal\` of "${options.name}"`, 'a boolean');
    demand(
      !options.schema || options.schema['~standard'],
      `\`schema\` of "${options.name}"`,
      'a Standard Schema',
    );
  });
  // With a spread, V8 would give each topic a hidden class of its own, which slows every read of a topic's field.
  const topic = Object.assign({}, options, { kind });
  if (options.resetOn) Object.assign(topic, { resetOn: Object.freeze([...options.resetOn]) });
  return Object.freeze(topic);
}

/** Declares a state topic whose payload type is its schema's. */
export function stateTopic<T>(
  options: StateTopicOptions<NoInfer<T>> & { readonly schema: StandardSchemaV1<unknown, T> },
): StateTopic<T>;
/** Declares a state topic: a current value with one writer. */
export function stateTopic<T>(
  options: Omit<StateTopicOptions<T>, 'schema'> & TopicOptions<NoInfer<T>>,
): StateTopic<T>;
export function stateTopic<T>(options: StateTopicOptions<T>): StateTopic<T> {
  const topic = declare('state', options);
  checkForm(() => {
    demand('initial' in topic, `"${topic.name}"`, 'an initial value');
    if (topic.equals) demandFunction(topic.equals, `\`equals\` of "${topic.name}"`);
  });
  return topic;
}

/** Declares an event topic: something that happened, or is asked for. */
export function eventTopic<T = void>(options: TopicOptions<T>): EventTopic<T> {
  return declare('event', options);
}

/** Declares a replay topic, which keeps its last `bufferSize` messages. */
export function replayTopic<T>(
  options: TopicOptions<T> & Resettable & { readonly bufferSize: number },
): ReplayTopic<T> {
  const topic = declare('replay', options);
  checkForm(() =>
    demand(
      Number.isInteger(topic.bufferSize) && topic.bufferSize > 0,
      `\`bufferSize\` of "${topic.name}"`,
      'a positive integer',
    ),
  );
  return topic;
}

/** The table that a topic is a part of, or else the topic itself. */
export function wholeOf(topic: Topic): Topic {
  return topic['~part']?.whole ?? topic;
}

/** The events that reset a topic. */
export function resetEventsOf(topic: Topic): readonly EventTopic[] {
  return (topic as Resettable).resetOn ?? [];
}

/** A state topic's first value. */
export function initialValue<T>({ initial }: StateTopic<T>): T {
  return typeof initial === 'function' ? (initial as () => T)() : initial;
}
