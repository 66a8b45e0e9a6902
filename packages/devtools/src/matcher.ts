/** A test for names: each word of the query must occur in one of them, and no `-word` may. */
export function matcher(query: string): (...names: string[]) => boolean {
  const words = query
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => word !== '' && word !== '-');
  if (words.length === 0) return () => true;
  return (...names) => {
    const text = names.join(' ').toLowerCase();
    return words.every((word) =>
      word.startsWith('-') ? !text.includes(word.slice(1)) : text.includes(word),
    );
  };
}
