import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { median } from '../timing';
import { range } from '../workloads';
import { LISTS } from './lists';

/** What changing one row costs. */
export interface PaintResult {
  /** Until React has updated the DOM. */
  readonly commitMs: number;
  readonly paintMs: number;
  readonly rendersPerChange: number;
}

declare global {
  var measure: (library: keyof typeof LISTS, rows: number, changes: number) => Promise<PaintResult>;
}

/** A longer list also shows a total, and is laid out only where it is in sight. */
const SHORT_LIST = 1000;
const GROUP = 100;
const VISIBLE_ROWS = 20;
const SETTLE_MS = 250;

/** Publishes at the start of a frame, so the wait for that frame is not counted. A message arrives after its paint. */
function timeFrame(change: () => void): Promise<[commit: number, paint: number]> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => {
      const start = performance.now();
      flushSync(change);
      const commit = performance.now() - start;
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve([commit, performance.now() - start]);
      port2.postMessage(null);
    });
  });
}

globalThis.measure = async (library, rows, changes) => {
  const list = LISTS[library](range(rows).map(() => ({ n: 0 })));
  let renders = 0;
  function Row({ index }: { index: number }): ReactNode {
    renders++;
    return <li>{list.useRow(index).n}</li>;
  }
  const container = document.body.appendChild(document.createElement('ul'));
  function Total(): ReactNode {
    return <output>{list.useTotal()}</output>;
  }
  const rowsFrom = (first: number, count: number): ReactNode =>
    range(count).map((index) => <Row key={index} index={first + index} />);
  // React visits each sibling of a changed row, which would hide the libraries' own work in so long a list.
  const groups = range(rows / GROUP).map((group) => (
    <div key={group} style={{ contentVisibility: 'auto', containIntrinsicHeight: '1800px' }}>
      {rowsFrom(group * GROUP, GROUP)}
    </div>
  ));
  const page =
    rows > SHORT_LIST ? (
      <>
        <Total />
        {groups}
      </>
    ) : (
      rowsFrom(0, rows)
    );
  flushSync(() => createRoot(container).render(list.provide(page)));

  // Jotai renders every row once more after it has mounted, which is no cost of a change.
  for (let before = -1; before !== renders;) {
    before = renders;
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
  }
  renders = 0;
  const times = [];
  for (const change of range(changes)) times.push(await timeFrame(() => list.bump(change % VISIBLE_ROWS)));
  const shown = [...container.querySelectorAll('li')].reduce((sum, row) => sum + Number(row.textContent), 0);
  const total = Number(container.querySelector('output')?.textContent ?? shown);
  if (shown !== changes || total !== changes)
    throw new Error(`${library} shows ${shown} of ${changes} changes.`);
  return {
    commitMs: median(times.map(([commit]) => commit)),
    paintMs: median(times.map(([, paint]) => paint)),
    rendersPerChange: renders / changes,
  };
};
