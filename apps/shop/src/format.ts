const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const days = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

export function formatMoney(cents: number): string {
  return dollars.format(cents / 100);
}

export function formatDay(isoDate: string): string {
  return days.format(new Date(isoDate));
}

/** An order that is still on its way has no date, and is the newest. */
export function newestFirst<T extends { placedAt?: string }>(orders: readonly T[]): T[] {
  return orders.toSorted(({ placedAt: a = '9' }, { placedAt: b = '9' }) => b.localeCompare(a));
}
