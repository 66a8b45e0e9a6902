/** A number with its noun: "1 topic", "2,000 topics". */
export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The local time of day, to the millisecond. */
export function timeOf(timestamp: number): string {
  const date = new Date(timestamp);
  return `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, '0')}`;
}

/** A length of time, for the eye. */
export function durationOf(ms: number): string {
  return ms < 1000 ? `${Math.max(0, Math.round(ms))} ms` : `${(ms / 1000).toFixed(1)} s`;
}

/** How much later something happened, or nothing if at once. */
export function delayOf(ms: number): string {
  return ms < 1 ? '' : `+${durationOf(ms)}`;
}

/** Messages a second. */
export function rateOf(rate: number): string {
  return `${rate > 0 && rate < 10 ? rate.toFixed(1) : Math.round(rate).toLocaleString('en')}/s`;
}

/** Why a list has no rows: `folded` of its items match the filter, but are internal. */
export function whyEmpty(noun: string, query: string, folded: number): string {
  if (folded > 0) return `Tick “Internal” to see ${count(folded, `internal ${noun}`)}.`;
  return query.trim() === '' ? `No ${noun}s so far.` : 'Nothing matches the filter.';
}
