import { readFileSync } from 'node:fs';
import { markdownTable } from 'markdown-table';
import { sizeOf } from './measure';
import type { Stack } from './stacks';

const START = '<!-- sizes -->';
const END = '<!-- /sizes -->';

function packageOf(module: string): string {
  return module.split('/', module.startsWith('@') ? 2 : 1).join('/');
}

function withVersion(name: string): string {
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
  return `- \`${name}\` ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

/** Measures the stacks, and gives a Markdown table for each job and a list of the versions. */
export async function sizeReport(jobs: Readonly<Record<string, readonly Stack[]>>): Promise<string> {
  const tables: string[] = [];
  const packages = new Set(['esbuild']);
  for (const [job, stacks] of Object.entries(jobs)) {
    const rows = [[job, 'Size']];
    for (const { name, imports } of stacks) {
      rows.push([name, `${((await sizeOf(imports)) / 1000).toFixed(1)} kB`]);
      for (const module of Object.keys(imports)) packages.add(packageOf(module));
    }
    tables.push(markdownTable(rows, { align: ['', 'r'] }));
  }
  const versions = [...packages].sort().map(withVersion).join('\n');
  return [...tables, '<details><summary>Versions</summary>', versions, '</details>'].join('\n\n');
}

/** Puts a report between the page's two markers, in place of the last one. */
export function withReport(page: string, report: string): string {
  const start = page.indexOf(START);
  const end = page.indexOf(END, start);
  if (start < 0 || end < 0) throw new Error(`The page needs the line ${START}, and ${END} after it.`);
  return `${page.slice(0, start)}${START}\n\n${report}\n\n${page.slice(end)}`;
}
