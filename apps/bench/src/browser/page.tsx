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
  var measure: (library: keyof typeof LISTS, changes: number) => Promise<PaintResult>;
}

const ROWS = 1000;
const VISIBLE_ROWS = 20;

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

globalThis.measure = async (library, changes) => {
  const list = LISTS[library](range(ROWS).map(() => ({ n: 0 })));
  let renders = 0;
  function Row({ index }: { index: number }): ReactNode {
    renders++;
    return <li>{list.useRow(index).n}</li>;
  }
  const container = document.body.appendChild(document.createElement('ul'));
  flushSync(() =>
    createRoot(container).render(list.provide(range(ROWS).map((index) => <Row key={index} index={index} />))),
  );

  renders = 0;
  const times = [];
  for (const change of range(changes)) times.push(await timeFrame(() => list.bump(change % VISIBLE_ROWS)));
  const shown = [...container.children].reduce((total, row) => total + Number(row.textContent), 0);
  if (shown !== changes) throw new Error(`${library} shows ${shown} of ${changes} changes.`);
  return {
    commitMs: median(times.map(([commit]) => commit)),
    paintMs: median(times.map(([, paint]) => paint)),
    rendersPerChange: renders / changes,
  };
};
