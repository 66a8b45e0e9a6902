import { Observable, type OperatorFunction } from 'rxjs';
import { demand, demandFunction } from '../../errors/misuse';
import { systemScheduler } from '../scheduler';
import { type Port, portOf, withPort } from './port';

/** A value with the lineage that it arrived under. */
export interface Traced<T> {
  readonly value: T;
  readonly origin: unknown;
}

/** What an operator works with, for one subscription. */
export interface OperatorTools<R> {
  /** Emits a value as the effect of an input. */
  emit(value: R, cause: Traced<unknown>): void;
  /** Reports the failure of an input. Outside a bus, it ends the stream. */
  fail(error: unknown, cause: Traced<unknown>): void;
  /** Takes in the inputs that were published before now and still wait, since one may cancel the work at hand. */
  catchUp(): void;
  /** Starts work that holds back completion. `cancel` runs if the subscription ends first. Returns "done". */
  begin(cancel: () => void): () => void;
  /** Runs a task later, as such work. Returns a function that cancels it. */
  after(ms: number, task: () => void): () => void;
}

/** Lets an operator work for each id on its own. */
export interface KeyOption<T> {
  /** Values with different keys do not cancel, delay or drop each other. */
  readonly key?: (value: T) => string | number | boolean | null | undefined;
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
        catchUp: () => port.catchUp?.(),
        emit(value, cause) {
          port.origin = cause.origin;
          output.next(value);
        },
        fail(error, cause) {
          port.origin = cause.origin;
          if (port.report) port.report(error);
          else output.error(error);
        },
        after(ms, task) {
          const done = begin(() => cancel());
          const cancel = port.scheduler.schedule(() => {
            task();
            done();
          }, ms);
          return () => {
            cancel();
            done();
          };
        },
      });
      const tools = toolsWith(begin);
      const handle = key ? perKey(key, tools, (lane) => setUp(toolsWith(lane))) : setUp(tools);
      output.add(() => work.forEach((cancel) => cancel()));
      return source.subscribe({
        next(value) {
          if (!output.closed) handle({ value, origin: port.origin });
        },
        error: (error: unknown) => output.error(error),
        // The open source counts as work too, so the output completes when the last work ends.
        complete: begin(() => undefined),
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
