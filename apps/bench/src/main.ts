import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { BROWSER_REMEDY, findBrowser } from '../../../tooling/src/browser';
import { measurePaint } from './browser/paint';
import { measureCosts } from './costs/costs';
import { race } from './race';
import { drawChart } from './report/chart';
import { PEERS } from './report/peers';
import { costTable, duelTable, paintTable, raceTables } from './report/tables';

const { values } = parseArgs({ options: { brief: { type: 'boolean' }, write: { type: 'boolean' } } });
const effort = values.brief ? { rounds: 1, ms: 1 } : { rounds: 15, ms: 40 };
const sections: string[] = [];

function show(...tables: string[]): void {
  sections.push(...tables);
  console.log(`${tables.join('\n\n')}\n`);
}

function versionOf(name: string): string {
  const manifest = readFileSync(
    new URL(`../../node_modules/${name.toLowerCase()}/package.json`, import.meta.url),
    'utf8',
  );
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
}

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, Node ${process.versions.node} on ${process.platform}`;
show(
  `Measured on ${machine}, with ${PEERS.filter((peer) => !peer.includes('('))
    .map(versionOf)
    .join(', ')}.`,
);
const results = await race(['Nidana', 'Nidana (observed)', ...PEERS], effort);
show(...raceTables(results), duelTable(results));
show(costTable(measureCosts(effort, results)));
if (findBrowser()) {
  const listed = ['Zustand', 'Redux Toolkit'] as const;
  show(paintTable('One row of 1,000', await measurePaint(['Nidana', ...listed], 1000, effort)));
  show(
    paintTable(
      'One row of 10,000 and a total',
      await measurePaint(['Nidana (table)', 'Jotai', ...listed], 10_000, effort),
    ),
  );
} else {
  console.warn(`The React lists were skipped. ${BROWSER_REMEDY}`);
}

if (values.write) {
  const docs = new URL('../../../../docs/', import.meta.url);
  const page = new URL('performance.md', docs);
  const figures = /(?<=<!-- figures -->).*(?=<!-- end of figures -->)/s;
  writeFileSync(page, readFileSync(page, 'utf8').replace(figures, `\n\n${sections.join('\n\n')}\n\n`));
  writeFileSync(new URL('images/benchmark.svg', docs), drawChart(results));
}
