/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { IconButton } from '../ui/icon-button';
import { layOut } from './layout';
import type { Box, Scene, Signal } from './scene';
import { useCamera } from './use-camera';

interface Props {
  readonly scene: Scene;
  readonly grouped: boolean;
  /** Names what the user asked to see. The camera starts afresh when it changes. */
  readonly subject: string;
  readonly selected: string | undefined;
  readonly isLit: (signal: Signal) => boolean;
  readonly onPick: (box: Box) => void;
}

const RADIUS: Partial<Record<Box['kind'], number>> = { event: 19, topology: 2, service: 2, publisher: 2 };

/** Draws a scene, with pan and zoom. */
export function Canvas({ scene, grouped, subject, selected, isLit, onPick }: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<string>();
  // The graph is read again after every activation, and mostly what is in sight is the same.
  const shape = useMemo(
    () => JSON.stringify([scene.boxes, scene.wires.map(({ from, to }) => [from, to])]),
    [scene],
  );
  const layout = useMemo(() => layOut(scene, grouped), [shape, grouped]);
  const camera = useCamera(frame, layout, subject);
  const focus = [hovered, selected].find((id) => scene.boxes.some((box) => box.id === id));

  return (
    <div class="canvas">
      <div
        class="viewport"
        ref={frame}
        tabIndex={0}
        role="group"
        aria-label="Graph. Arrow keys pan, plus and minus zoom, 0 fits."
        {...camera.handlers}
      >
        <svg>
          <defs>
            {['plain', 'near', 'lit'].map((look) => (
              <marker
                id={look}
                viewBox="0 0 8 8"
                refX="7"
                refY="4"
                markerWidth="8"
                markerHeight="8"
                markerUnits="userSpaceOnUse"
                orient="auto"
              >
                <path d="M0 0.5 8 4 0 7.5z" />
              </marker>
            ))}
          </defs>
          <g class="world" transform={camera.transform}>
            {layout.frames.map(({ title, ...rect }) => (
              <g class="frame">
                <rect {...rect} rx="10" />
                <text x={rect.x + 14} y={rect.y + 16} font-size={11 / Math.min(1, camera.scale)}>
                  {title}
                </text>
              </g>
            ))}
            {scene.wires.map(({ from, to, dashed, signals }, index) => {
              const near = from === focus || to === focus;
              const look = signals.some(isLit) ? 'lit' : near ? 'near' : 'plain';
              return (
                <path
                  class={`wire ${look}${dashed ? ' dashed' : ''}${focus && !near ? ' far' : ''}`}
                  d={layout.paths[index]}
                  marker-end={`url(#${look})`}
                >
                  <title>{[...new Set(signals.slice(0, 20).map(({ topic }) => topic))].join('\n')}</title>
                </path>
              );
            })}
            {scene.boxes.map((box, index) => {
              const rect = layout.boxes[index]!;
              const lit = box.id.startsWith('topic:') && isLit({ topic: box.name, source: undefined });
              return (
                <g
                  key={box.id}
                  class={`box ${box.kind}${box.aside ? ' aside' : ''}${lit ? ' lit' : ''}`}
                  transform={`translate(${rect.x} ${rect.y})`}
                  role="button"
                  tabindex={0}
                  aria-label={`${box.name}, ${box.caption}`}
                  aria-pressed={box.id === selected}
                  onClick={() => onPick(box)}
                  onKeyDown={(event) => {
                    if (event.key !== 'Enter' && event.key !== ' ') return;
                    event.preventDefault();
                    if (box.kind === 'feature') frame.current!.focus();
                    onPick(box);
                  }}
                  onFocus={() => camera.reveal(rect)}
                  onPointerEnter={() => setHovered(box.id)}
                  onPointerLeave={() => setHovered(undefined)}
                >
                  <title>{box.name}</title>
                  <rect width={rect.width} height={rect.height} rx={RADIUS[box.kind] ?? 8} />
                  <text class="label" x={rect.width / 2} y="17">
                    {box.name}
                  </text>
                  <text class="caption" x={rect.width / 2} y="30">
                    {box.caption}
                  </text>
                </g>
              );
            })}
          </g>
        </svg>
      </div>
      {scene.boxes.length === 0 && <p class="empty">Nothing to draw.</p>}
      <div class="zoom">
        <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoom(1.25)} />
        <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoom(0.8)} />
        <IconButton icon="fit" label="Fit the graph" onClick={camera.fit} />
      </div>
    </div>
  );
}
