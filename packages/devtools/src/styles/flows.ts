/** The list of flows. */
export const flowStyles = `
.flows { container-type: inline-size; }
.flows .scroller { position: relative; overflow-anchor: auto; }
.summary {
  display: grid; grid-template-columns: 100px minmax(0, 3fr) minmax(0, 2fr) 52px; align-items: baseline; gap: 2px 12px;
  width: 100%; padding: 4px 12px; border: 0; border-radius: 0; background: none; text-align: left; overflow-wrap: anywhere;
}
.summary.head { border-bottom: 1px solid var(--line); }
.flow { border-bottom: 1px solid color-mix(in srgb, var(--line) 55%, transparent); }
.flow > .summary:hover { background: var(--raised); }
.flow > .summary:has(.failure) { background: color-mix(in srgb, var(--fault) 9%, var(--page)); }
.flow.open > .summary { position: sticky; top: 0; z-index: 1; box-shadow: inset 2px 0 var(--accent); }
.flow.open > .summary:not(:has(.failure)) { background: var(--raised); }
.flow.open > .summary .name { font-weight: 700; }
.flow .time { white-space: nowrap; }
.flow .time::before { content: '▸' / ''; display: inline-block; width: 14px; }
.flow.open .time::before { content: '▾' / ''; }
.head .time { padding-left: 14px; }
.features { display: flex; flex-wrap: wrap; gap: 2px 4px; }
.flow .features > span { padding: 0 7px; border-radius: 9px; background: color-mix(in srgb, var(--accent) 12%, transparent); font-size: 11px; }
.duration { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.failure { grid-column: 2 / -1; }
.unfolded { padding: 4px 12px 8px 22px; box-shadow: inset 2px 0 var(--accent); overflow-wrap: anywhere; }
.unfolded p { margin: 4px 0 0; }
.more { margin: 6px 12px; }

@container (width < 560px) {
  .summary { grid-template-columns: minmax(0, 1fr) 52px; }
  .summary .time, .head .features { display: none; }
  .summary .duration { grid-area: 1 / 2; }
  .summary :is(.features, .failure) { grid-column: 1 / -1; padding-left: 15px; }
  .unfolded { padding-inline: 8px 4px; }
}
`;
