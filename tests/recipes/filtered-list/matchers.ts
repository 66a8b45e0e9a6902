/** Whether an item's text answers a query. */
export type Matcher = (text: string, query: string) => boolean;

const fold = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .trim();
const words = (text: string): string[] => fold(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Each word of the query starts a word of the text: "te gr" finds "Green tea". */
export function wordPrefix(text: string, query: string): boolean {
  const candidates = words(text);
  return words(query).every((prefix) => candidates.some((word) => word.startsWith(prefix)));
}

/** The query's letters come in this order, with any gaps: "gnta" finds "Green tea". */
export function fuzzy(text: string, query: string): boolean {
  const letters = [...words(query).join('')];
  let found = 0;
  for (const letter of fold(text)) if (letter === letters[found]) found++;
  return found === letters.length;
}

/** The whole text, case and accents aside. */
export function exact(text: string, query: string): boolean {
  return fold(text) === fold(query);
}
