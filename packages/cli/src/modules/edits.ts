/** Text in place of a stretch of a module's source. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The source with its edits. An edit inside an earlier one is left out, since its text has gone with that one. */
export function withEdits(source: string, edits: readonly Edit[]): string {
  let edited = '';
  let copied = 0;
  for (const { start, end, text } of [...edits].sort((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    edited += source.slice(copied, start) + text;
    copied = end;
  }
  return edited + source.slice(copied);
}
