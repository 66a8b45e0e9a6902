import { type Json, untag } from './json';
import { listedRows, tableIn, titleOf, unlistedRows } from './table';

/** Cuts a text to `length` characters, never inside a surrogate pair. */
function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

/** A value on one line, as a console would show it. */
export function preview(json: Json, length = 120): string {
  const text = (item: Json): string => {
    const table = tableIn(item);
    if (table) {
      const rows = listedRows(table).map(([label, row]) => `${label}: ${text(row)}`);
      if (rows.length > 0 && unlistedRows(table) > 0) rows.push('…');
      return titleOf(table) + (rows.length > 0 ? ` { ${rows.join(', ')} }` : '');
    }
    const { type, value } = untag(item);
    if (value === undefined) return type === 'truncated' ? '…' : type!;
    if (type === 'number' || type === 'symbol') return String(value);
    const prefix = type && type !== 'Object' ? `${type} ` : '';
    if (typeof value === 'string') return prefix + (type ? value : JSON.stringify(shorten(value, length)));
    if (typeof value !== 'object' || value === null) return prefix + String(value);

    const parts: string[] = [];
    let used = 0;
    for (const [key, child] of Object.entries(value)) {
      if (used > length) break;
      parts.push(Array.isArray(value) || key === '…' ? text(child) : `${key}: ${text(child)}`);
      used += parts.at(-1)!.length + 2;
    }
    if (Array.isArray(value)) return `${prefix}[${parts.join(', ')}]`;
    return prefix + (parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}');
  };
  return shorten(text(json), length);
}
