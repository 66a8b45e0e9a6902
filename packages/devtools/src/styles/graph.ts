/** The drawing of the graph. */
export const graphStyles = `
.graph { display: flex; flex-direction: column; height: 100%; }
.strip { display: flex; flex-wrap: wrap; align-items: center; gap: 4px 10px; padding: 5px 12px; border-bottom: 1px solid var(--line); }
.strip select { max-width: 180px; }
.strip label { display: flex; align-items: center; gap: 2px; }
.canvas { position: relative; flex: 1; min-height: 0; }
.viewport { position: absolute; inset: 0; overflow: clip; cursor: grab; touch-action: none; user-select: none; }
.viewport > svg { display: block; width: 100%; height: 100%; }
.zoom { position: absolute; right: 10px; bottom: 10px; display: flex; border: 1px solid var(--line); border-radius: 8px; background: var(--page); }

.frame rect { fill: var(--raised); stroke: var(--line); }
.frame rect, .wire, .box rect { vector-effect: non-scaling-stroke; }
.frame text { fill: var(--muted); font-weight: 600; }
.wire { fill: none; stroke: var(--muted); stroke-width: 1.2; opacity: 0.6; }
.wire.dashed { stroke-dasharray: 5 4; }
.wire.far { opacity: 0.3; }
.wire.near { stroke: var(--accent); stroke-width: 1.8; opacity: 1; }
.wire.lit { stroke: var(--lit); stroke-width: 2.4; opacity: 1; }
#plain { fill: var(--muted); }
#near { fill: var(--accent); }
#lit { fill: var(--lit); }
.box { cursor: pointer; outline: none; text-anchor: middle; }
.box rect { fill: color-mix(in srgb, var(--kind) 11%, var(--page)); stroke: var(--kind); }
.box.aside rect { fill: var(--page); stroke-opacity: 0.7; stroke-dasharray: 3 3; }
.box.lit rect { stroke: var(--lit); stroke-width: 2.4; stroke-opacity: 1; }
.box:is(:hover, :focus-visible, [aria-pressed='true']) rect { stroke: var(--accent); stroke-width: 2.6; stroke-opacity: 1; }
.label { fill: var(--text); font: 12px var(--mono); }
.caption { fill: var(--muted); font-size: 10px; }
`;
