import { from, type ObservableInput, type OperatorFunction, Subscription } from 'rxjs';
import { demandAmount, demandFunction } from '../../errors/misuse';
import type { FlowContext, OpenTrace } from '../../service/traced';
import type { EffectResult } from '../any-rxjs';
import {
  defineOperator,
  demandOptions,
  keepingInputsApart,
  type KeyOption,
  type OperatorTools,
  type Traced,
} from './define-operator';
import { timeout } from './timeout';

/** The second argument of an effect. */
export interface EffectContext extends FlowContext {
  /** Aborts on cancellation or deactivation. */
  readonly signal: AbortSignal;
}

/** Async work that a service hands to a topology. */
export type Effect<T, R> = (value: T, context: EffectContext) => ObservableInput<R>;

/** An effect that may answer with an observable of another copy of RxJS. */
type AnyEffect<T, R> = (value: T, context: EffectContext) => EffectResult<R>;

/** How an effect is called, and what to do when it fails. */
export interface EffectOptions<T, R> extends KeyOption<NoInfer<T>> {
  /** Aborts an attempt that gives no value for this many ms. It then fails with an error named `TimeoutError`. */
  readonly timeout?: number;
  /** Tries up to `count` more times. `delay` is in ms, or a function of the retry's number, from 1. */
  readonly retry?: { readonly count: number; readonly delay?: number | ((attempt: number) => number) };
  /** Turns the final failure into a value. Without it, the failure goes to the bus's `onError` and to `appErrors`. */
  readonly onError?: (error: unknown, value: T) => R;
}

/** An operator that calls an effect for its inputs. */
type EffectOperator = <T, R, E = never>(
  effect: AnyEffect<T, R>,
  options?: EffectOptions<T, NoInfer<R> | E>,
) => OperatorFunction<T, R | E>;

/** Calls the effect for one input, and returns a function that cancels it. `onEnd` runs unless it is cancelled. */
type Call<T> = (input: Traced<T>, onEnd?: () => void) => () => void;

function caller<T, R>(effect: Effect<T, R>, options: EffectOptions<T, R>, tools: OperatorTools<R>): Call<T> {
  const { retry: { count = 0, delay = 0 } = {}, onError } = options;
  const watchdog = options.timeout === undefined ? undefined : timeout<R>(options.timeout);
  return (input, onEnd) => {
    let controller = new AbortController();
    let answered = tools.awaitAnswer();
    /** The span of the latest try. */
    let trace: OpenTrace | undefined;
    let hasEmitted = false;
    const inTrace = <V>(task: () => V): V => (trace ? trace.run(task) : task());
    const running = new Subscription(() => {
      answered?.();
      if (hasEmitted) trace?.resolve();
      else trace?.abort();
      if (!ended) controller.abort();
    });
    const stop = (): void => {
      try {
        running.unsubscribe();
      } catch (error) {
        tools.fail(error, input);
      }
    };
    const isWanted = (): boolean => {
      tools.catchUp();
      return !running.closed;
    };
    const done = tools.begin(stop);
    let ended = false;

    const end = (): void => {
      if (running.closed) return;
      ended = true;
      trace?.resolve();
      onEnd?.();
      answered?.();
      done();
    };
    const failed = (error: unknown, attempt: number): void => {
      if (!isWanted()) return;
      trace?.reject(error);
      try {
        if (attempt <= count) {
          const ms = typeof delay === 'function' ? delay(attempt) : delay;
          answered ??= tools.awaitAnswer();
          return running.add(tools.after(ms, () => run(attempt + 1)));
        }
        if (!onError) throw error;
        inTrace(() => tools.emit(onError(error, input.value), input));
      } catch (failure) {
        tools.fail(failure, input);
      }
      end();
    };
    const run = (attempt: number): void => {
      const error = (failure: unknown): void => {
        // An attempt that has timed out is still under way, and the next one needs a signal of its own.
        if ((failure as Partial<Error> | null | undefined)?.name === 'TimeoutError') {
          const late = controller;
          controller = new AbortController();
          late.abort(failure);
        }
        failed(failure, attempt);
      };
      const next = (value: R): void => {
        if (isWanted()) {
          hasEmitted = true;
          inTrace(() => tools.emit(value, input));
        }
        // An effect that has emitted and stays open is a feed, and nobody waits for its end.
        answered?.();
        answered = undefined;
      };
      trace = tools.traceEffect(input, attempt);
      const context = { signal: controller.signal, correlationId: tools.flowOf(input), '~trace': trace };
      try {
        // An observable does its work when it is subscribed, so that is inside the span too.
        inTrace(() => {
          const results = from(effect(input.value, context));
          running.add(tools.follow(watchdog?.(results) ?? results, { next, error, complete: end }));
        });
      } catch (failure) {
        error(failure);
      }
    };

    run(1);
    return () => {
      stop();
      done();
    };
  };
}

function effectOperator(
  name: string,
  calls: 'independent' | 'in turn',
  strategy: <T>(call: Call<T>) => (input: Traced<T>) => void,
): EffectOperator {
  return <T, R, E>(effect: AnyEffect<T, R>, options: EffectOptions<T, R | E> = {}) => {
    demandOptions(options, name);
    const { retry, onError, key } = options;
    demandAmount(options.timeout ?? 0, `\`timeout\` of ${name}()`);
    demandFunction(effect, `${name}()`);
    if (onError) demandFunction(onError, `\`onError\` of ${name}()`);
    if (retry) demandAmount(retry.count, `\`retry.count\` of ${name}()`);
    if (typeof retry?.delay !== 'function') demandAmount(retry?.delay ?? 0, `\`retry.delay\` of ${name}()`);
    const operator = defineOperator<T, R | E>(
      `${name}(${effect.name})`,
      (tools) => strategy(caller<T, R | E>(effect as Effect<T, R>, options, tools)),
      key,
    );
    return calls === 'independent' ? keepingInputsApart(operator) : operator;
  };
}

/** Calls an effect for each value, and cancels the call before it. */
export const switchMap: EffectOperator = /* @__PURE__ */ effectOperator(
  'switchMap',
  'independent',
  (call) => {
    let cancel: (() => void) | undefined;
    return (input) => {
      cancel?.();
      cancel = call(input);
    };
  },
);

/** Calls an effect for each value, all at the same time. */
export const mergeMap: EffectOperator = /* @__PURE__ */ effectOperator(
  'mergeMap',
  'independent',
  (call) => call,
);

/** Calls an effect for a value, and ignores those that come while it runs. */
export const exhaustMap: EffectOperator = /* @__PURE__ */ effectOperator('exhaustMap', 'in turn', (call) => {
  let busy = false;
  return (input) => {
    if (busy) return;
    busy = true;
    call(input, () => (busy = false));
  };
});

/** Calls an effect for each value, one at a time and in order. */
export const concatMap: EffectOperator = /* @__PURE__ */ effectOperator(
  'concatMap',
  'in turn',
  <T>(call: Call<T>) => {
    const queue: Traced<T>[] = [];
    let busy = false;
    let looping = false;
    // A loop, because a long queue of effects that end at once would overflow the stack.
    const next = (): void => {
      if (looping) return;
      looping = true;
      while (!busy && queue.length) {
        busy = true;
        call(queue.shift()!, () => {
          busy = false;
          next();
        });
      }
      looping = false;
    };
    return (input: Traced<T>) => {
      queue.push(input);
      next();
    };
  },
);
