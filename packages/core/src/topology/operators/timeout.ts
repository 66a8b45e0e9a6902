import { type OperatorFunction, Subscription } from 'rxjs';
import { demandAmount, demandFunction } from '../../errors/misuse';
import { defineOperator, demandOptions, type KeyOption, type Traced } from './define-operator';

/** Watches each id on its own, from its first value. `onTimeout` turns a silence into a value. */
export function timeout<T, R = never>(
  ms: number,
  options: Required<KeyOption<NoInfer<T>>> & { readonly onTimeout?: (last: T) => R },
): OperatorFunction<T, T | R>;
/** The same outside a `pipe`, where only `key` tells the type of the values. */
export function timeout<T, R = never>(
  ms: number,
  options: Required<KeyOption<T>> & { readonly onTimeout?: (last: T) => R },
): OperatorFunction<T, T | R>;
/**
 * Passes values on, and fails with an error named `TimeoutError` when none has come for `ms`, counted from the start
 * and from each value. `onTimeout` turns that into a value. It tells of each silence once.
 */
export function timeout<T, R = never>(
  ms: number,
  options?: { readonly onTimeout?: (last: T | undefined) => R },
): OperatorFunction<T, T | R>;
export function timeout<T, R>(
  ms: number,
  options: KeyOption<T> & { readonly onTimeout?: (last: T) => R } = {},
): OperatorFunction<T, T | R> {
  demandAmount(ms, 'timeout()');
  demandOptions(options, 'timeout');
  const { key, onTimeout } = options;
  if (onTimeout) demandFunction(onTimeout, '`onTimeout` of timeout()');

  return defineOperator<T, T | R>(
    `timeout(${ms})`,
    ({ after, emit, fail, whileOpen }) => {
      let timer: Subscription | undefined;
      const timeUp = (last?: Traced<T>): void => {
        timer?.unsubscribe();
        try {
          if (!onTimeout)
            throw Object.assign(new Error(`No value came for ${ms} ms.`), { name: 'TimeoutError' });
          emit(onTimeout(last?.value as T), last);
        } catch (error) {
          fail(error, last);
        }
      };
      const watch = (last?: Traced<T>): void => {
        timer?.unsubscribe();
        whileOpen.add((timer = new Subscription(after(ms, () => timeUp(last)))));
      };
      if (!key) watch();
      return (input) => {
        watch(input);
        emit(input.value, input);
      };
    },
    key,
  );
}
