/** The pane with the details of what is selected. */
export const inspectorStyles = `
.inspector {
  position: relative; flex: 0 0 46%; min-width: 0; padding: 0 14px 14px; overflow: hidden auto;
  overscroll-behavior: contain; scrollbar-width: thin; border-left: 1px solid var(--line); overflow-wrap: anywhere;
}
.inspector.narrow { flex-basis: 28%; }
.inspector header { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 12px; padding-top: 10px; }
.inspector header button { margin-left: auto; }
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

.tree { padding: 3px; border: 1px solid var(--line); border-radius: 8px; }
.tree button { display: flex; align-items: center; width: 100%; height: 24px; padding: 0 8px; border: 0; border-radius: 5px; text-align: left; }
.tree button > span:not(.branch) { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.tree .name { flex: 0 0 auto; max-width: 55%; margin-right: 10px; }
.tree .name + span { flex: 1 1 0; }
.tree .name + span:not(:empty) { min-width: 24%; }
.tree .fold { flex: 0 0 34px; margin-right: -8px; font-size: 11px; line-height: 24px; text-align: center; }
.tree [aria-expanded='false'] .fold { color: var(--accent); font-weight: 600; }
.tree .maker { flex: 0 1 auto; margin-left: 10px; font-size: 11px; }
.tree .maker b { color: var(--text); font-weight: 400; }
.tree .on-path .name { font-weight: 700; }
.tree [aria-selected='true'] { background: var(--chosen); }
.branch {
  --guide: color-mix(in srgb, var(--muted) 45%, transparent);
  flex: none; align-self: stretch;
  background:
    linear-gradient(var(--guide) 0 0) right 3px center / 11px 1px no-repeat,
    linear-gradient(90deg, transparent 3px, var(--guide) 3px 4px, transparent 4px) 0 0 / 18px 100%;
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
  .inspector { border-left: 0; border-top: 1px solid var(--line); }
  .inspector:has(> .empty), .bar .brand { display: none; }
}
`;
