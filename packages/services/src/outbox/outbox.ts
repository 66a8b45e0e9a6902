import {
  type AppError,
  appErrors,
  type EventTopic,
  parsePayload,
  type Service,
  service,
  type ServiceContext,
  stateTopic,
  type StateTopic,
} from '@nidana/core';
import { createArchive } from './archive';
import { createCourier } from './courier';
import { decodePayload, encodePayload, type StoredEvent } from './format';
import { watchLocks } from './lock';
import { checkOptions, isStorage, type KeyValueStorage, type OutboxOptions } from './options';
import type { Outcome } from './outcome';
import { createQueue, type Entry, randomId } from './queue';

const HANDOVER_MS = 5000;

/** A service that delivers events. */
export interface Outbox extends Service {
  /** How many events wait in this tab, those on their way included. */
  readonly pending: StateTopic<number>;
}

type Warn = (problem: string, cause?: unknown) => void;

function openStorage(option: OutboxOptions['storage'], warn: Warn): KeyValueStorage | undefined {
  if (typeof option !== 'function') return option;
  let cause: unknown;
  try {
    const storage = option();
    if (isStorage(storage)) return storage;
  } catch (error) {
    cause = error;
  }
  // A server is not expected to have one.
  if (typeof window !== 'undefined') warn('has no storage, so events will not survive a reload', cause);
  return undefined;
}

function run(
  name: string,
  options: OutboxOptions,
  pending: StateTopic<number>,
  context: ServiceContext,
): () => void {
  const { on, publish, scheduler, isSensitive } = context;
  const { online, resetOn = [], reads = [], limit = 1000 } = options;
  const topics = new Map(options.topics.map((topic) => [topic.name, topic]));
  const subject = `Outbox "${name}"`;

  // Without a `message`, an outbox that reads a token would say nothing useful on `appErrors`.
  const report = (error: Error, kind?: AppError['kind']): void =>
    context.report(error, { kind, message: error.message });
  const said = new Set<string>();
  const warn: Warn = (problem, cause) => {
    if (!said.has(problem)) report(new Error(`${subject} ${problem}.`, { cause }));
    said.add(problem);
  };

  const textOf = (topic: EventTopic, payload: unknown): string | undefined => {
    try {
      return storage && !isSensitive(topic) ? encodePayload(payload) : undefined;
    } catch (error) {
      return void warn(`cannot store a payload of "${topic.name}", so it will not survive a reload`, error);
    }
  };

  const revive = ({
    id,
    topic: topicName,
    payload: text,
    timestamp,
    epoch,
  }: StoredEvent): Entry | undefined => {
    try {
      const topic = topics.get(topicName)!;
      const payload = parsePayload(topic, decodePayload(text));
      const event = { id, topic: topicName, payload, timestamp };
      return { event, epoch, text: isSensitive(topic) ? undefined : text };
    } catch {
      return void warn(
        `has a stored event of "${topicName}" that fits none of its topics, and has left it there`,
      );
    }
  };

  const reportFailure = ({ kind, status, error }: Outcome, batch: readonly Entry[]): void => {
    const open = batch.map(({ event }) => event).filter(({ topic }) => !isSensitive(topics.get(topic)!));
    const problem =
      kind === 'refused' ? 'has dropped a batch that was refused' : 'could not send, and will try again';
    // An HTTP client's error can hold the body and the headers of its request.
    const secret = open.length < batch.length || reads.some((topic) => isSensitive(topic));
    const detail = status ? `status ${status}` : secret && error instanceof Error && error.name;
    const failure = new Error(`${subject} ${problem}${detail ? ` (${detail})` : ''}.`, {
      cause: secret ? undefined : error,
    });
    if (kind === 'refused') report(Object.assign(failure, { events: open }), 'validation');
    else report(failure, 'network');
  };

  const onChange = (): void => {
    publish(pending, queue.entries().length);
    void archive?.save();
    courier.wake();
  };
  const onOverflow = (): void =>
    report(new Error(`${subject} is over its limit of ${limit} events, and is dropping the oldest.`));

  // A new page goes first, since the lock was probably that of the page it has replaced, and order matters there.
  const startedAt = scheduler.now();
  const watch = watchLocks(context.signal, () =>
    scheduler.schedule(courier.resume, Math.min(scheduler.now() - startedAt, HANDOVER_MS)),
  );

  const storage = openStorage(options.storage, warn);
  const queue = createQueue(limit, onChange, onOverflow);
  const archive = storage && createArchive({ name, storage, queue, revive, watch, warn });
  const courier = createCourier(context, options, queue, archive, reportFailure);

  // What a logout sets off in its own task, such as a last analytics event, is still the old user's.
  const resetFlows = new Set<string>();
  for (const topic of resetOn) {
    on(topic, (_payload, { correlationId }) => {
      resetFlows.add(correlationId);
      scheduler.schedule(() => resetFlows.delete(correlationId), 0);
      courier.abort();
      queue.clear();
    });
  }
  for (const topic of topics.values()) {
    on(topic, (payload, message) => {
      if (resetFlows.size > 0 && resetFlows.has(message.correlationId)) return;
      // An outbox of errors would feed itself with its own.
      if (topic.name === appErrors.name && (payload as AppError).source === `service:outbox:${name}`) return;
      const event = { id: randomId(), topic: topic.name, payload, timestamp: scheduler.now() };
      queue.add({ event, text: textOf(topic, payload) });
    });
  }
  // The first value comes at once, so this also loads what is stored.
  on(online, courier.resume);

  return () => {
    courier.abort();
    publish(pending, 0);
    void archive?.close();
  };
}

/** Delivers the events of some topics in order and at least once, through outages and reloads. */
export function outbox<Topics extends EventTopic>(name: string, options: OutboxOptions<Topics>): Outbox;
export function outbox(name: string, options: OutboxOptions): Outbox {
  checkOptions(name, options);
  const { topics, online, resetOn = [], reads = [] } = options;
  const pending = stateTopic({ name: `${name}.outbox-pending`, initial: 0 });
  const declared = { reads: [...topics, online, ...resetOn, ...reads], writes: [pending] };
  return Object.freeze({
    ...service(`outbox:${name}`, declared, (context) => run(name, options, pending, context)),
    pending,
  });
}
