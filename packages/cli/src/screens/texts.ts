import { GAP, type Values } from './values';

/** A part that would make more texts than this becomes a gap. */
const MAX_TEXTS = 50;

/** Every text that some parts can make when they are joined. A part that is no known text leaves a gap. */
export function textsOf(parts: readonly Values[]): string[] {
  return parts.reduce(
    (starts, part) => {
      const ends = new Set(part.map((value) => (value.kind === 'text' ? value.text : GAP)));
      const endings = ends.size === 0 || starts.length * ends.size > MAX_TEXTS ? [GAP] : [...ends];
      return starts.flatMap((start) => endings.map((end) => start + end));
    },
    [''],
  );
}

/** The same texts, as the values of an expression. */
export function joined(parts: readonly Values[]): Values {
  return textsOf(parts).map((text) => ({ kind: 'text', text }));
}
