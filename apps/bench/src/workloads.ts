// What every library has to compute. They all call these same functions, on small objects.

/** The value of most topics. */
export interface Count {
  readonly n: number;
}

/** One line of the cart. */
export interface Line {
  readonly id: number;
  readonly price: number;
  readonly quantity: number;
}

/** Sets the quantity of a line. */
export interface QuantityChange {
  readonly id: number;
  readonly quantity: number;
}

export const SUBSCRIBERS = 100;
export const CHAIN = 50;
export const DIAMOND = 5;
export const FEATURES = 200;
/** The one feature that changes. */
export const ACTIVE_FEATURE = 120;
const LINES = 50;
export const FIELDS = 10;
export const VIEWS = 20;

export const ZERO: Count = { n: 0 };
export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
export const add = (state: Count, amount: number): Count => ({ n: state.n + amount });
export const increment = ({ n }: Count): Count => ({ n: n + 1 });
export const replace = (_state: Count, n: number): Count => ({ n });
export const sum = (...counts: Count[]): Count => {
  let n = 0;
  for (const count of counts) n += count.n;
  return { n };
};
/** Changes once in 100 steps. */
export const pageOf = ({ n }: Count): number => Math.floor(n / 100);
export const pageView = (page: number): Count => ({ n: page });

export const CART: readonly Line[] = range(LINES).map((id) => ({ id, price: 100 + id, quantity: 0 }));
export const changeAt = (step: number): QuantityChange => ({ id: step % LINES, quantity: (step % 7) + 1 });
export const setQuantity = (lines: readonly Line[], { id, quantity }: QuantityChange): readonly Line[] =>
  lines.map((line) => (line.id === id ? { id, price: line.price, quantity } : line));
export const totalOf = (lines: readonly Line[]): Count => {
  let n = 0;
  for (const { price, quantity } of lines) n += price * quantity;
  return { n };
};
export const cartView = (
  lines: readonly Line[],
  { n }: Count,
): Count & { lines: number; freeShipping: boolean } => ({
  n,
  lines: lines.length,
  freeShipping: n > 5000,
});

/** The workloads and their titles. */
export const WORKLOADS = {
  reducer: 'One reducer, one subscriber',
  subscribers: `${SUBSCRIBERS} subscribers`,
  chain: `Chain of ${CHAIN}`,
  diamond: `Diamond of width ${DIAMOND}`,
  features: `One of ${FEATURES} features`,
  cart: `Cart of ${LINES} lines`,
  form: `Batch of ${FIELDS} form fields`,
  bailOut: `${VIEWS} views of a rare change`,
  broadcast: `One event for ${VIEWS} features`,
};

/** The name of a workload. */
export type Workload = keyof typeof WORKLOADS;

/** Does one unit of a workload. Steps count from 1. */
export type Step = (step: number) => void;

/** Builds each workload. `listener()` makes the callback of one subscriber. */
export type Library = Record<Workload, (listener: () => (value: Count) => void) => Step>;
