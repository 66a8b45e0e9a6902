/** The pane with the details of what is selected. */
export const inspectorStyles = `
.inspector {
  position: relative; flex: 0 0 46%; min-width: 0; padding: 0 14px 14px; overflow: hidden auto;
  overscroll-behavior: contain; scrollbar-width: thin; border-left: 1px solid var(--line); overflow-wrap: anywhere;
}
.of-flows .inspector { flex-basis: 34%; }
.inspector.narrow { flex-basis: 28%; }
.inspector header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; padding-top: 10px; }
.inspector header:has(button) { position: relative; padding-right: 96px; }
.inspector header button { position: absolute; top: 8px; right: 0; }
.inspector header p { flex-basis: 100%; }
.inspector p:not(.empty) { margin: 4px 0; }
h2 { margin: 0; font: inherit; }
h2 .name { font-size: 13.5px; font-weight: 600; }
h3 { margin: 12px 0 4px; font-size: 12px; font-weight: 600; }
dl { display: grid; grid-template-columns: 64px minmax(0, 1fr); align-items: baseline; gap: 4px 8px; margin: 0; }
dt { color: var(--muted); }
dd { margin: 0; }
.links { display: flex; flex-wrap: wrap; align-items: baseline; gap: 4px; }
.links button { padding: 0 7px; color: var(--text); }

/* Names are never cut. The payload gives way first, and then the line wraps. */
.line { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 10px; min-width: 0; }
.line > .name { padding-left: 15px; text-indent: -15px; word-break: break-all; }
.line > .payload { flex: 1 1 0; }
.line > .payload:not(:empty) { flex-basis: 70px; }
.line > .payload.fault { flex-basis: auto; white-space: normal; contain: none; }
.inside { font-style: italic; }
.held > summary > .name { margin-left: -15px; }
.held > summary { display: flex; padding: 2px 6px 2px 21px; margin: 0 -6px; border-radius: 5px; white-space: normal; }
.held > summary:hover { background: var(--raised); }
.in-flow > summary .name { font-weight: 700; }
.inspector [type='text'] { width: 100%; margin: 2px 0 4px; }

.tree { padding: 3px; border: 1px solid var(--line); border-radius: 8px; }
.tree button { display: flex; align-items: flex-start; width: 100%; padding: 0 8px; border: 0; border-radius: 5px; text-align: left; }
.tree .line { flex: 1; padding: 3px 0; }
.tree .fold { flex: 0 0 34px; margin-right: -8px; font-size: 11px; line-height: 24px; text-align: center; }
.tree [aria-expanded='false'] .fold { color: var(--accent); font-weight: 600; }
.tree .maker { margin-left: auto; font-size: 11px; }
.tree .maker b { color: var(--text); font-weight: 400; }
.tree .on-path .name { font-weight: 700; }
.tree [aria-selected='true'] { background: var(--chosen); }
.branch {
  --guide: color-mix(in srgb, var(--muted) 45%, transparent);
  flex: none; align-self: stretch;
  background:
    linear-gradient(var(--guide) 0 0) right 2px top 12px / 8px 1px no-repeat,
    linear-gradient(90deg, transparent 3px, var(--guide) 3px 4px, transparent 4px) 0 0 / 14px 100%;
}

details > :not(summary) { margin-left: 14px; }
summary { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; cursor: pointer; }
summary::marker { color: var(--muted); }
.leaf { white-space: pre-wrap; }
details > .leaf { padding-left: 12px; }
.key { color: var(--accent); }
.string { color: var(--service); }
.number, .boolean { color: var(--state); }
.change { display: flex; flex-wrap: wrap; gap: 2px 8px; margin-bottom: 3px; }
del, ins { padding: 0 6px; border-radius: 4px; text-decoration: none; background: color-mix(in srgb, currentColor 11%, transparent); }
del { color: var(--fault); }
ins { color: var(--service); }
del::before { content: '− '; }
ins::before { content: '+ '; }

@container (width < 760px) {
  .body { flex-direction: column; }
  .of-flows .inspector { flex-basis: 40%; }
  .bar { column-gap: 8px; padding-left: 6px; }
  .tabs button { padding: 0 8px; }
  .messages .row > :first-child { display: none; }
  .inspector { border-left: 0; border-top: 1px solid var(--line); }
  .inspector:has(> :is(.empty, .overview)), .bar .brand { display: none; }
}
`;
