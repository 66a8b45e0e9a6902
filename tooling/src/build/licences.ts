import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes the licences of these dependencies of the current package to `file`. A copy of their code must carry them. */
export function writeLicences(file: string, dependencies: string[]): void {
  const sections = dependencies.map((name) => {
    const folder = join('node_modules', name);
    const licence = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    if (!licence)
      throw new Error(`${name} has no licence file, so its code cannot be copied into a package.`);
    return `# ${name}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  writeFileSync(file, sections.join('\n'));
}
