import { markdownTable } from 'markdown-table';
import type { PaintResult } from '../browser/page';
import type { Cost } from '../costs/costs';
import { type Duel, DUELS } from '../duels';
import type { Result, Results } from '../race';
import { WORKLOADS } from '../workloads';
import { ALL_WORKLOADS, lead, type Peer, PEERS } from './peers';

const LIBRARIES = ['Nidana', ...PEERS] as const;

function table(title: string, rows: string[][]): string {
  return `### ${title}\n\n${markdownTable(rows, { align: rows[0]!.map((_, column) => (column ? 'r' : 'l')) })}`;
}

/** The tables that compare Nidana with its peers. */
export function raceTables(results: Results): string[] {
  const perPeer = (title: string, cell: (peer: Peer) => string): string[] => [title, ...PEERS.map(cell)];
  const perWorkload = (cell: (result: Result, row: Result[]) => string): string[][] => [
    ['Workload', ...LIBRARIES],
    ...ALL_WORKLOADS.map((name) => {
      const row = LIBRARIES.map((library) => results[library][name]);
      return [WORKLOADS[name], ...row.map((result) => cell(result, row))];
    }),
  ];
  return [
    table("The peer's time over Nidana's (geometric mean)", [
      perPeer('Workloads', (peer) => peer),
      perPeer('The first six', (peer) => lead(results, peer, ALL_WORKLOADS.slice(0, 6)).toFixed(2)),
      perPeer('All nine', (peer) => lead(results, peer, ALL_WORKLOADS).toFixed(2)),
    ]),
    table(
      'Nanoseconds per step (the fastest in bold)',
      perWorkload(({ nanoseconds }, row) => {
        const text = Math.round(nanoseconds).toLocaleString('en');
        return row.every((other) => nanoseconds <= other.nanoseconds) ? `**${text}**` : text;
      }),
    ),
    table(
      'Notifications per step',
      perWorkload(({ notifications }) => String(notifications)),
    ),
  ];
}

/** The table of the duels. */
export function duelTable(results: Results): string {
  const rows = (Object.keys(DUELS) as Duel[]).map((duel) => {
    const { title, peer } = DUELS[duel];
    const [ours, theirs] = [results.Nidana[duel]!.nanoseconds, results[peer][duel]!.nanoseconds];
    const micros = (nanoseconds: number): string => `${(nanoseconds / 1000).toPrecision(3)} µs`;
    return [title, peer, micros(ours), micros(theirs), (theirs / ours).toFixed(2)];
  });
  return table('Against the peer that is made for the job', [
    ['Workload', 'Peer', 'Nidana', 'The peer', "Its time over Nidana's"],
    ...rows,
  ]);
}

/** The table of Nidana's own costs. */
export function costTable(costs: Cost[]): string {
  return table('Scale, dev mode and observers', [['What', 'Measured'], ...costs]);
}

/** The table of a React list. */
export function paintTable(title: string, results: Record<string, PaintResult>): string {
  return table(`${title}, with React in Chromium`, [
    ['Library', 'To commit', 'To paint', 'Renders'],
    ...Object.entries(results).map(([library, { commitMs, paintMs, rendersPerChange }]) => [
      library,
      `${commitMs.toFixed(2)} ms`,
      `${paintMs.toFixed(2)} ms`,
      String(rendersPerChange),
    ]),
  ]);
}
