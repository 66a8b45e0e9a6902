import type { Draft } from 'immer';

interface TableLike {
  readonly forEach: unknown;
  readonly changesSince: unknown;
}

type Opaque = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date;

/** Includes `true` if `S` is a table, or has one within three levels of fields. The limit ends a recursive type. */
type HoldsTable<S, Levels = [1, 2, 3]> = S extends TableLike
  ? true
  : S extends Opaque
    ? false
    : S extends object
      ? Levels extends [unknown, ...infer Deeper]
        ? HoldsTable<S[keyof S], Deeper>
        : false
      : false;

type DraftAroundTables<S> = S extends TableLike
  ? S
  : true extends HoldsTable<S>
    ? { -readonly [K in keyof S]: DraftAroundTables<S[K]> }
    : Draft<S>;

type Mirror<Outline> = { [K in keyof Outline]: Mirror<Outline[K]> };

/**
 * Asks nothing of the options, but has the compiler infer the outline of the state: its keys at every level, without
 * its type parameters. Whether a generic state holds a table cannot be decided, and whether its outline does can.
 * The condition never holds; the compiler infers from both branches all the same.
 */
export type InfersOutline<Outline> = Outline | null extends never
  ? { readonly state: () => Mirror<Outline> }
  : unknown;

/** Immer's `Draft`, except that a table stays a table. Immer's own type takes it for a `Map`. */
export type StoreDraft<S, Outline> = true extends HoldsTable<Outline> ? DraftAroundTables<S> : Draft<S>;
