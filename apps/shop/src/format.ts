const dollars = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
const days = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

export function formatMoney(cents: number): string {
  return dollars.format(cents / 100);
}

export function formatDay(isoDate: string): string {
  return days.format(new Date(isoDate));
}
