// The constants of devalue's format, in which entries are stored.

/** Stands at the position of a hole in {@link SPECIALS}, and equals no value. */
const NO_VALUE = {};

/** The values that JSON lacks. The references -1 to -6 stand for them, in this order. */
export const SPECIALS: readonly unknown[] = [undefined, NO_VALUE, NaN, Infinity, -Infinity, -0];

/** The reference for an index that an array does not have. */
export const HOLE = -2;

/** Begins an array that is given as its length, and then pairs of an index and a reference. */
export const SPARSE = -7;

/** The types that are stored as their text. */
export const TEXT_TYPES = /^(URL|URLSearchParams|Temporal\.\w+)$/;

/** The types that are stored as a buffer, an offset and a length. */
export const VIEW_TYPES = /^(DataView|\w+\d(Clamped)?Array)$/;

/** The name of an object's built-in type, also if it comes from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}
