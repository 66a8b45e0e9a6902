import type { Results } from '../race';
import { ALL_WORKLOADS, lead, PEERS } from './peers';

const WIDTH = 720;
const LEFT = 120;
const TOP = 64;
const ROW = 36;
const TICKS = [0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000];

// The scale is logarithmic, so twice as fast and twice as slow are the same distance from 1.
const x = (ratio: number): number => Math.round(LEFT + ((Math.log10(ratio) + 1) / 4) * (WIDTH - LEFT - 40));

/** An SVG chart with a row per peer: a dot for each workload, and a bar to their mean. */
export function drawChart(results: Results): string {
  const bottom = TOP + PEERS.length * ROW;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#1f2937' : '#e5e7eb'}"/>` +
      `<text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle">${tick}×</text>`,
  );
  const rows = PEERS.map((peer, index) => {
    const y = TOP + index * ROW + ROW / 2;
    const mean = lead(results, peer, ALL_WORKLOADS);
    const dots = ALL_WORKLOADS.map((name) => lead(results, peer, [name])).map(
      (ratio) =>
        `<circle cx="${x(ratio)}" cy="${y + 9}" r="3" fill="${ratio < 1 ? '#c2410c' : '#1e3a8a'}" opacity=".7"/>`,
    );
    return (
      `<text x="${LEFT - 12}" y="${y + 4}" text-anchor="end">${peer}</text>` +
      `<path d="M${x(1)} ${y - 5}H${x(mean)}" stroke="#60a5fa" stroke-width="14"/>` +
      `<text x="${x(Math.max(1, mean)) + 6}" y="${y}" font-weight="bold">${mean.toFixed(2)}×</text>${dots.join('')}`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13" fill="#1f2937">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="26" font-size="16" font-weight="bold">The peer’s time over Nidana’s</text>',
    '<text x="16" y="46">Bar: mean of the nine workloads. Dots: each of them; left of 1×, the peer is faster.</text>',
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
