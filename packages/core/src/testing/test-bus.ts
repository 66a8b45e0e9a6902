import type { Bus, BusConfig } from '../bus/bus';
import { createBus } from '../bus/create-bus';
import type { Envelope } from '../runtime/model/envelope';
import { type AppError, appErrors } from '../topic/app-errors';
import { structuralEquals } from '../topic/structural-equals';
import { demandTopic, initialValue, type StateTopic, type Topic } from '../topic/topic';
import { createVirtualClock } from './virtual-clock';

/** A started bus on virtual time that records what happens. */
export interface TestBus extends Bus {
  /** Writes a state topic that nothing on this bus owns, as its owner would. */
  set<T>(topic: StateTopic<T>, value: NoInfer<T>): void;
  /** Everything published to a topic so far. An initial value was not published. */
  values<T>(topic: Topic<T>): T[];
  /** The envelopes of one topic or of all, with sensitive payloads redacted. */
  envelopes<T>(topic?: Topic<T>): Envelope<T>[];
  /** Every error that the bus has caught, and every one that was published to `appErrors`. */
  readonly errors: AppError[];
  /** Moves the clock on, running timers and promises as they come due. */
  advanceTimeBy(ms: number): Promise<void>;
  /** Runs waiting publishes, promises and the timers that are due now. */
  flush(): Promise<void>;
}

/** Makes a {@link TestBus}. It needs no test runner. */
export function createTestBus(config: Omit<BusConfig, 'scheduler'> = {}): TestBus {
  const clock = createVirtualClock();
  const errors: AppError[] = [];
  const log: { name: string; envelope: Envelope }[] = [];
  const bus = createBus({
    ...config,
    scheduler: clock,
    onError(error) {
      errors.push(error);
      config.onError?.(error);
    },
  });
  bus.addObserver({
    sensitive: 'reveal',
    onPublish({ name }, envelope) {
      log.push({ name, envelope });
      // The bus's own came through onError already.
      if (name === appErrors.name && envelope.source !== 'bus') errors.push(envelope.payload as AppError);
    },
  });

  const recorded = <T>(topic: Topic<T> | undefined): Envelope<T>[] => {
    const part = topic?.['~part'];
    if (!part)
      return log
        .filter(({ name }) => !topic || name === topic.name)
        .map(({ envelope }) => envelope as Envelope<T>);
    // The messages of a row are those of its table that changed it.
    const all = recorded(part.whole).map((envelope) => ({
      ...envelope,
      payload: part.select(envelope.payload) as T,
    }));
    const first = part.select(initialValue(part.whole));
    return all.filter(
      ({ payload }, index) => !structuralEquals(payload, index > 0 ? all[index - 1]!.payload : first),
    );
  };

  const helpers: Omit<TestBus, keyof Bus> = {
    errors,
    set(topic, value) {
      const publisher = bus.publisher('test', { writes: [topic] });
      try {
        publisher.writer(topic).publish(value);
      } finally {
        publisher.dispose();
      }
    },
    values(topic) {
      demandTopic(topic, 'values()');
      return recorded(topic).map(({ payload }) => payload);
    },
    envelopes<T>(topic?: Topic<T>) {
      if (topic !== undefined) demandTopic(topic, 'envelopes()');
      return recorded(topic).map((envelope) =>
        envelope.sensitive ? { ...envelope, payload: undefined as T } : envelope,
      );
    },
    advanceTimeBy: (ms) => clock.advance(ms),
    flush: () => clock.advance(0),
  };
  return (Object.assign(bus, helpers) as TestBus).start();
}
