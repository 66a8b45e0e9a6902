/** Colours, the panel's frame, its controls and its lists. */
export const frameStyles = `
:host { all: initial; display: block; height: 100%; direction: ltr; }
:host([docked]) { display: contents; }
* { box-sizing: border-box; }
.root {
  color-scheme: light dark;
  --page: light-dark(#ffffff, #16181d);
  --raised: light-dark(#f6f7f9, #1d2027);
  --hover: light-dark(#eceef2, #272b34);
  --line: light-dark(#dfe2e8, #30343f);
  --text: light-dark(#1b1f27, #e4e7ec);
  --muted: light-dark(#5f6775, #9aa2b1);
  --accent: light-dark(#4b4fd6, #9ca0ff);
  --chosen: light-dark(#e9eaff, #2a2d52);
  --state: light-dark(#1668c9, #6db3ff);
  --event: light-dark(#a55a00, #f0b354);
  --replay: light-dark(#8a3fc7, #cf9bff);
  --topology: light-dark(#535c6b, #a9b2c2);
  --service: light-dark(#0b7a5a, #52d0a5);
  --fault: light-dark(#c5221f, #ff8580);
  --lit: light-dark(#e8590c, #ffa04d);
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
  display: contents;
  color: var(--text);
  font: 12px/1.5 system-ui, -apple-system, 'Segoe UI', sans-serif;
}
.root.light { color-scheme: light; }
.root.dark { color-scheme: dark; }
.state { --kind: var(--state); }
.event { --kind: var(--event); }
.replay { --kind: var(--replay); }
.topology, .publisher { --kind: var(--topology); }
.service { --kind: var(--service); }
.feature, .screen { --kind: var(--accent); }
.fault { --kind: var(--fault); color: var(--fault); }
.muted { color: var(--muted); }
.code, .name { font-family: var(--mono); font-size: 11.5px; }
.name { unicode-bidi: isolate; }
.name::before {
  content: ''; display: inline-block; width: 8px; height: 8px; margin-right: 7px;
  border-radius: 2px; background: var(--kind);
}
.name.event::before, .name.fault::before { border-radius: 50%; }
.name:is(.topology, .service, .publisher, .screen)::before { background: none; border: 2px solid var(--kind); box-sizing: border-box; }
.redacted { padding: 1px 7px; border-radius: 9px; background: var(--hover); color: var(--muted); font: 11px system-ui, sans-serif; }
.empty { position: absolute; inset: 0; display: grid; place-content: center; margin: 0; padding: 24px; color: var(--muted); pointer-events: none; }

button, select, input { font: inherit; color: inherit; }
button, select, [type='search'], [type='text'] { border: 1px solid var(--line); border-radius: 6px; background: var(--page); padding: 2px 8px; }
button { cursor: pointer; }
button:hover { background: var(--hover); }
input { accent-color: var(--accent); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px; }
.icon { width: 16px; height: 16px; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round; }
.tool { display: grid; place-content: center; width: 28px; height: 28px; padding: 0; border: 0; background: none; color: var(--muted); }
.tool:hover { color: var(--text); }
.brand { display: flex; align-items: center; gap: 6px; font-weight: 600; }
.brand .icon { color: var(--accent); }
.launcher {
  position: fixed; right: 16px; bottom: 16px; z-index: 2147483647;
  padding: 7px 14px 7px 11px; border-radius: 18px; box-shadow: 0 2px 10px #0003;
}

.panel { display: flex; flex-direction: column; height: 100%; background: var(--page); container-type: inline-size; }
.docked { position: fixed; inset: auto 0 0; z-index: 2147483647; border-top: 1px solid var(--line); box-shadow: 0 -4px 20px #0002; }
.resizer { position: absolute; inset: -3px 0 auto; z-index: 1; height: 7px; cursor: ns-resize; touch-action: none; }
.resizer:hover { background: var(--accent); opacity: 0.5; }
.bar { display: flex; flex-wrap: wrap; align-items: center; gap: 0 16px; min-height: 38px; padding: 0 6px 0 12px; border-bottom: 1px solid var(--line); background: var(--raised); }
.bar [type='search'] { box-sizing: border-box; flex: 1 1 120px; max-width: 300px; min-width: 0; height: 26px; }
.toggle { display: flex; align-items: center; gap: 2px; color: var(--muted); cursor: pointer; }
.tools { display: flex; margin-left: auto; }
.tabs { display: flex; }
.tabs button { display: flex; align-items: center; gap: 5px; height: 37px; padding: 0 11px; border: 0; border-radius: 0; background: none; color: var(--muted); }
.tabs button:hover { color: var(--text); }
.tabs [aria-selected='true'] { color: var(--text); box-shadow: inset 0 -2px var(--accent); }
.badge { padding: 0 6px; border-radius: 8px; background: var(--fault); color: var(--page); font-size: 11px; font-weight: 600; line-height: 16px; }
.notice { padding: 4px 12px; border-bottom: 1px solid var(--line); background: var(--chosen); }
.body { display: flex; flex: 1; min-height: 0; }
.main { flex: 1; min-width: 0; min-height: 0; }

.list { position: relative; display: flex; flex-direction: column; height: 100%; }
.scroller { flex: 1; overflow: auto; overflow-anchor: none; overscroll-behavior: contain; contain: strict; }
.scroller, .head { scrollbar-gutter: stable; scrollbar-width: thin; }
/* A long name takes its room from the payload, and then makes the list scroll sideways. */
.row { display: flex; align-items: center; gap: 12px; height: 26px; padding: 0 12px; cursor: default; }
.row:not(.head) { min-width: min-content; }
.row > * { flex: none; white-space: nowrap; }
.row > .payload { flex: 1 1 0; }
.payload { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; contain: inline-size; }
.row:not(.head):hover { background: var(--raised); }
.row:has(.fault) { background: color-mix(in srgb, var(--fault) 9%, transparent); }
.list .row[aria-selected='true'] { background: var(--chosen); box-shadow: inset 2px 0 var(--accent); }
.head { flex: none; overflow: hidden; border-bottom: 1px solid var(--line); color: var(--muted); font-size: 11px; }
.effect { padding-left: 14px; }
.messages .row > :first-child { width: 86px; }
.messages .row > :nth-child(2), .topics .row > :first-child { min-width: 19cqw; }
.messages .head > :nth-child(3), .topics .head > :nth-child(2) { flex: 1; }
.topics .row > :nth-child(n + 4) { width: 52px; text-align: right; font-variant-numeric: tabular-nums; }
`;
