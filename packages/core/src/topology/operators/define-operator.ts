import { Observable, type OperatorFunction } from 'rxjs';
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

/** Makes an RxJS operator that keeps lineage. `setUp` runs per subscription and returns the input handler. */
export function defineOperator<T, R>(
  label: string,
  setUp: (tools: OperatorTools<R>) => (input: Traced<T>) => void,
): OperatorFunction<T, R> {
  const operator: OperatorFunction<T, R> = (source) => {
    const port: Port = portOf(source) ?? { scheduler: systemScheduler, origin: undefined };
    const result = new Observable<R>((output) => {
      const work = new Set<() => void>();
      const begin: OperatorTools<R>['begin'] = (cancel) => {
        const entry = (): void => cancel();
        work.add(entry);
        return () => {
          if (work.delete(entry) && !work.size) output.complete();
        };
      };
      const handle = setUp({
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
