// Yarn classic gives core its own copy of RxJS when an app pins an older one. The copies work together at run time,
// but their classes have private members, so TypeScript takes neither's `Observable` for the other's.
// These types are aliases because a user's declaration file can spell an alias out, but cannot name a private interface.
import type { Observable, ObservableInput } from 'rxjs';

/** An observable of any copy of RxJS 7: what it emits, without naming a class. */
type AnyObservable<T> = {
  forEach(next: (value: T) => void): Promise<void>;
  /** Tells it from an array or a map, which have a `forEach` too. */
  toPromise: unknown;
};

/** A source that the operators of any copy take. Its other members are `never`, which fits every type. */
type AnySource<T> = { [K in keyof Observable<T>]: K extends 'forEach' ? Observable<T>[K] : never };

/** An operator of core's `'own'` copy of RxJS, or one that may be of an `'other'` copy. */
export type Operator<Copy, T, R> = Copy extends 'own'
  ? (source: Observable<T>) => AnyObservable<R>
  : (source: AnySource<T>) => AnyObservable<R>;

/**
 * What an effect may return: all that RxJS's `from` takes, with an observable of any copy. Core's own class is left out
 * because, from an older copy's observable of `T`, TypeScript infers one of `T | undefined`.
 */
export type EffectResult<T> = AnyObservable<T> | Exclude<ObservableInput<T>, Observable<unknown>>;
