import type { MonoTypeOperatorFunction, OperatorFunction } from 'rxjs';
import { demandAmount } from '../../errors/misuse';
import {
  defineOperator,
  demandOptions,
  keepingInputsApart,
  type KeyOption,
  type OperatorTools,
  type Traced,
} from './define-operator';

/** An operator that passes some of its inputs on later, each by itself. */
function timed<T>(
  name: string,
  ms: number,
  setUp: (tools: OperatorTools<T>) => (input: Traced<T>) => void,
  options?: KeyOption<T>,
): MonoTypeOperatorFunction<T> {
  demandOptions(options, name);
  demandAmount(ms, `${name}()`);
  return keepingInputsApart(defineOperator(`${name}(${ms})`, setUp, options?.key));
}

/** Emits a value once `ms` have passed without a newer one. */
export function debounce<T>(ms: number, options?: KeyOption<NoInfer<T>>): MonoTypeOperatorFunction<T>;
/** The same outside a `pipe`, where only `key` tells the type of the values. */
export function debounce<T>(ms: number, options: KeyOption<T>): MonoTypeOperatorFunction<T>;
export function debounce<T>(ms: number, options?: KeyOption<T>): MonoTypeOperatorFunction<T> {
  return timed(
    'debounce',
    ms,
    ({ after, emit }) => {
      let cancel: (() => void) | undefined;
      return (input) => {
        cancel?.();
        cancel = after(ms, () => emit(input.value, input));
      };
    },
    options,
  );
}

/** Emits at once, then at most once per `ms`. The last value is never lost. */
export function throttle<T>(ms: number, options?: KeyOption<NoInfer<T>>): MonoTypeOperatorFunction<T>;
/** The same outside a `pipe`, where only `key` tells the type of the values. */
export function throttle<T>(ms: number, options: KeyOption<T>): MonoTypeOperatorFunction<T>;
export function throttle<T>(ms: number, options?: KeyOption<T>): MonoTypeOperatorFunction<T> {
  return timed(
    'throttle',
    ms,
    ({ after, emit }) => {
      let resting = false;
      let held: Traced<T> | undefined;
      const pass = (): void => {
        const input = held;
        held = undefined;
        resting = input !== undefined;
        if (!input) return;
        after(ms, pass);
        emit(input.value, input);
      };
      return (input) => {
        held = input;
        if (!resting) pass();
      };
    },
    options,
  );
}

/** Emits the latest value `ms` after the first one since its last emission. */
export function sample<T>(ms: number, options?: KeyOption<NoInfer<T>>): MonoTypeOperatorFunction<T>;
/** The same outside a `pipe`, where only `key` tells the type of the values. */
export function sample<T>(ms: number, options: KeyOption<T>): MonoTypeOperatorFunction<T>;
export function sample<T>(ms: number, options?: KeyOption<T>): MonoTypeOperatorFunction<T> {
  return timed(
    'sample',
    ms,
    ({ after, emit }) => {
      let latest: Traced<T> | undefined;
      const pass = (): void => {
        const input = latest!;
        latest = undefined;
        emit(input.value, input);
      };
      return (input) => {
        if (!latest) after(ms, pass);
        latest = input;
      };
    },
    options,
  );
}

/** Collects values for `ms` from the first one, then emits them together. No batch is empty. */
export function buffer<T>(ms: number): OperatorFunction<T, T[]> {
  demandAmount(ms, 'buffer()');
  return defineOperator<T, T[]>(`buffer(${ms})`, ({ after, emit }) => {
    const inputs: Traced<T>[] = [];
    const pass = (): void => {
      const batch = inputs.splice(0);
      const values = batch.map(({ value }) => value);
      emit(values, batch.at(-1)!);
    };
    return (input) => {
      if (inputs.push(input) === 1) after(ms, pass);
    };
  });
}

/** Emits each value `ms` later. */
export function delay<T>(ms: number): MonoTypeOperatorFunction<T> {
  return timed('delay', ms, ({ after, emit }) => (input) => {
    after(ms, () => emit(input.value, input));
  });
}
