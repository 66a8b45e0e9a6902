import { Observable, type Observer, type OperatorFunction, Subscription } from 'rxjs';
import { demand, demandFunction } from '../../errors/misuse';
import type { OpenTrace } from '../../service/traced';
import { systemScheduler } from '../scheduler';
import { type Port, portBelow, portOf, subscribeOnClock, withPort } from './port';

/** A value with the lineage that it arrived under. */
export interface Traced<T> {
  readonly value: T;
  readonly origin: unknown;
}

/** What an operator works with, for one subscription. */
export interface OperatorTools<R> {
  /** Emits a value as the effect of an input, or of the start if none has come. */
  emit(value: R, cause: Traced<unknown> | undefined): void;
  /** Reports the failure of an input. Outside a bus, it ends the stream. */
  fail(error: unknown, cause: Traced<unknown> | undefined): void;
  /** Takes in the inputs that were published before now and still wait, since one may cancel the work at hand. */
  catchUp(): void;
  /** Starts work that holds back completion. `cancel` runs if the subscription ends first. Returns "done". */
  begin(cancel: () => void): () => void;
  /** Keeps `settled` waiting, until the function that it returns is called. */
  awaitAnswer(): (() => void) | undefined;
  /** The correlation id of an input. */
  flowOf(input: Traced<unknown>): string | undefined;
  /** Begins the span of one try of an effect, if the bus is traced. */
  traceEffect(input: Traced<unknown>, attempt: number): OpenTrace | undefined;
  /** Runs a task later, as such work. Returns a function that cancels it. */
  after(ms: number, task: () => void): () => void;
  /** Subscribes to an effect's results, whose own operators then use the same clock. */
  follow<V>(results: Observable<V>, observer: Observer<V>): Subscription;
  /** Ends what is added to it when the source completes. */
  readonly whileOpen: Subscription;
}

/** Lets an operator work for each id on its own. */
export interface KeyOption<T> {
  /** Values with different keys do not cancel, delay or drop each other. */
  readonly key?: (value: T) => string | number | boolean | null | undefined;
}

/** Refuses a key function that was passed in place of the options, where it would be ignored. */
export function demandOptions(options: unknown, operator: string): void {
  demand(typeof options !== 'function', `${operator}()`, 'an object with a key');
}

type Begin = OperatorTools<unknown>['begin'];

/** Gives each key a handler of its own, for as long as that has work. */
function perKey<T>(
  keyOf: (value: T) => unknown,
  { begin, fail }: OperatorTools<never>,
  setUp: (begin: Begin) => (input: Traced<T>) => void,
): (input: Traced<T>) => void {
  const busy = new Map<unknown, (input: Traced<T>) => void>();
  const open = (key: unknown): ((input: Traced<T>) => void) => {
    const work = new Set<() => void>();
    const beginForKey: Begin = (cancel) => {
      const done = begin(cancel);
      work.add(done);
      return () => {
        if (work.delete(done) && work.size === 0) busy.delete(key);
        done();
      };
    };
    const handle = setUp(beginForKey);
    // The handling counts as work, so a key is not idle between cancelling one call and starting the next.
    return (input) => {
      const done = beginForKey(() => undefined);
      handle(input);
      done();
    };
  };
  return (input) => {
    let key: unknown;
    try {
      key = keyOf(input.value);
      // Each new array or object would be a key of its own.
      demand(typeof key !== 'object' || key === null, '`key` gave an object, but', 'a key');
    } catch (error) {
      return fail(error, input);
    }
    if (!busy.has(key)) busy.set(key, open(key));
    busy.get(key)!(input);
  };
}

/** Makes an RxJS operator that keeps lineage. `setUp` runs per subscription, or per busy key, and returns the input handler. */
export function defineOperator<T, R>(
  label: string,
  setUp: (tools: OperatorTools<R>) => (input: Traced<T>) => void,
  key?: (value: T) => unknown,
): OperatorFunction<T, R> {
  if (key !== undefined) demandFunction(key, `\`key\` of ${label}`);
  const operator: OperatorFunction<T, R> = (source) => {
    const port: Port = portOf(source) ?? { scheduler: systemScheduler, origin: undefined };
    const result = new Observable<R>((output) => {
      const clock = port.report ? port : (portBelow(output) ?? port);
      const whileOpen = new Subscription();
      const work = new Set<() => void>();
      const begin: Begin = (cancel) => {
        const entry = (): void => cancel();
        work.add(entry);
        return () => {
          if (work.delete(entry) && !work.size) output.complete();
        };
      };
      const toolsWith = (begin: Begin): OperatorTools<R> => ({
        begin,
        whileOpen,
        follow: (results, observer) => subscribeOnClock(clock, results, observer),
        catchUp: () => port.catchUp?.(),
        awaitAnswer: () => port.beginWork?.(label),
        flowOf: ({ origin }) => port.flowOf?.(origin),
        traceEffect: ({ origin }, attempt) => port.traceEffect?.(origin, label, attempt),
        emit(value, cause) {
          if (cause) port.origin = cause.origin;
          output.next(value);
        },
        fail(error, cause) {
          if (cause) port.origin = cause.origin;
          if (port.report) port.report(error);
          else output.error(error);
        },
        after(ms, task) {
          const done = begin(() => cancel());
          const cancel = clock.scheduler.schedule(() => {
            task();
            done();
          }, ms);
          return () => {
            cancel();
            done();
          };
        },
      });
      // The open source counts as work too, so the output completes when the last work ends.
      whileOpen.add(begin(() => undefined));
      const tools = toolsWith(begin);
      const handle = key ? perKey(key, tools, (lane) => setUp(toolsWith(lane))) : setUp(tools);
      output.add(() => work.forEach((cancel) => cancel()));
      return tools.follow(source, {
        next(value) {
          if (!output.closed) handle({ value, origin: port.origin });
        },
        error: (error: unknown) => output.error(error),
        complete: () => whileOpen.unsubscribe(),
      });
    });
    return withPort(result, port);
  };
  return Object.defineProperty(operator, 'name', { value: label });
}

/**
 * Marks an operator in which an input's work is never part of a later one's result, nor holds it up. After a reset,
 * a bus can then let old work finish for the topics that still want it.
 */
export function keepingInputsApart<O extends object>(operator: O): O {
  return Object.assign(operator, { '~apart': true });
}
