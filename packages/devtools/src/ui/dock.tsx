/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Recorder } from '../log/recorder';
import { Icon, IconButton } from './icon-button';
import { Panel } from './panel';
import { type Theme, ThemeButton } from './theme';

interface Props {
  readonly recorder: Recorder;
  readonly open: boolean;
  readonly theme: Theme;
  /** It fills a container of the app's, and so neither closes nor resizes. */
  readonly inline: boolean;
}

/** The handle that sets the panel's share of the window's height. */
function Resizer({
  percent,
  onResize,
}: {
  readonly percent: number;
  readonly onResize: (percent: number) => void;
}): JSX.Element {
  const resize = (to: number): void => onResize(Math.min(100, Math.max(15, to)));
  return (
    <div
      class="resizer"
      role="separator"
      aria-label="Panel height"
      aria-valuenow={Math.round(percent)}
      tabIndex={0}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(100 - (100 * clientY) / innerHeight);
      }}
      onKeyDown={(event) => {
        if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
        event.preventDefault();
        resize(percent + (event.key === 'ArrowUp' ? 10 : -10));
      }}
    />
  );
}

/** The panel at the bottom of the window, or the button that opens it. */
export function Dock({ recorder, inline, ...initial }: Props): JSX.Element {
  const [open, setOpen] = useState(initial.open || inline);
  const [theme, setTheme] = useState(initial.theme);
  const [percent, setPercent] = useState(46);
  const root = useRef<HTMLDivElement>(null);
  const wasOpen = useRef(open);
  useLayoutEffect(() => {
    if (open !== wasOpen.current) root.current!.querySelector<HTMLElement>('.launcher, [role=tab]')!.focus();
    wasOpen.current = open;
  }, [open]);

  const onKeyDown = (event: KeyboardEvent): void => {
    // Outside the shadow root a key seems to come from no field, and would set off the app's shortcuts.
    event.stopPropagation();
    if (event.key === 'Escape' && !inline) setOpen(false);
    const search = root.current!.querySelector<HTMLElement>('[type=search]')!;
    if (event.key !== '/' || (event.target as Element).matches('[type=search], [type=text]')) return;
    event.preventDefault();
    search.focus();
  };

  return (
    <div class={`root ${theme}`} ref={root}>
      {open ? (
        <div
          class={inline ? 'panel' : 'panel docked'}
          style={inline ? undefined : { height: `${percent}%` }}
          role="region"
          aria-label="Nidana DevTools"
          onKeyDown={onKeyDown}
        >
          {!inline && <Resizer percent={percent} onResize={setPercent} />}
          <Panel recorder={recorder}>
            <ThemeButton theme={theme} onTheme={setTheme} />
            {!inline && (
              <IconButton icon="close" label="Close Nidana DevTools" onClick={() => setOpen(false)} />
            )}
          </Panel>
        </div>
      ) : (
        <button class="launcher brand" aria-label="Open Nidana DevTools" onClick={() => setOpen(true)}>
          <Icon name="logo" /> Nidana
        </button>
      )}
    </div>
  );
}
