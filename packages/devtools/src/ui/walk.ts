/** Moves the focus among `rows` with the arrow keys, `Home` and `End`, if one of them has it. */
export function walk(event: KeyboardEvent, rows: readonly Element[]): void {
  const at = rows.indexOf(event.target as Element);
  const targets: Record<string, number> = {
    ArrowUp: at - 1,
    ArrowDown: at + 1,
    Home: 0,
    End: rows.length - 1,
  };
  if (at < 0 || !(event.key in targets)) return;
  event.preventDefault();
  (rows[targets[event.key]!] as HTMLElement | undefined)?.focus();
}
