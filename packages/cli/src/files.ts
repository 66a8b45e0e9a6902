import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { lineOf, Misuse } from './misuse';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function reasonOf(error: unknown): string {
  return REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? lineOf(error);
}

// JSON starts with an ASCII character, so UTF-16 shows by its zero byte also where there is no byte-order mark.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a JSON file in UTF-8 or UTF-16, without its byte-order mark. */
export function readText(file: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new Misuse(`Cannot read ${file}: ${reasonOf(error)}.`);
  }
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/^\ufeff+/, '');
  } catch {
    // Reported below, like the zeros that UTF-32 leaves.
  }
  throw new Misuse(`${file} is neither UTF-8 nor UTF-16. Save it as UTF-8.`);
}

/** Writes a file as UTF-8, and makes its folder if need be. */
export function writeText(file: string, text: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw new Misuse(`Cannot write ${file}: ${reasonOf(error)}.`);
  }
}

/** Indents JSON like the file that it replaces, or else like package.json, so that the project's formatter accepts it. */
export function indentedFor(file: string, json: string): string {
  const unit = [file, 'package.json']
    .filter((model) => existsSync(model))
    .map((model) => /^[ \t]+(?=")/m.exec(readFileSync(model, 'utf8'))?.[0])
    .find((found) => found !== undefined);
  return unit ? json.replace(/^(?: {2})+/gm, (spaces) => unit.repeat(spaces.length / 2)) : json;
}
