/** @jsxImportSource preact */
import { type Bus, NidanaError } from '@nidana/core';
import { Recorder } from './log/recorder';
import { takeDock } from './succession';
import { Dock } from './ui/dock';
import { renderInShadow } from './ui/shadow';

/** The options of {@link mountDevtools}. */
export interface DevtoolsOptions {
  /** Starts open, and not as a button in the corner. */
  readonly open?: boolean;
  /** The default, `'auto'`, follows the system. */
  readonly theme?: 'auto' | 'light' | 'dark';
  /** How many messages the log keeps. The default is 5,000. */
  readonly history?: number;
  /** An element to fill, in place of docking at the bottom of the window. */
  readonly container?: Element;
}

function demand(ok: boolean, what: string): void {
  if (!ok) throw new NidanaError('invalid-argument', `mountDevtools() needs ${what}.`);
}

/** Records a bus and shows the panel. Returns a function that removes both. On a server it does nothing. */
export function mountDevtools(bus: Bus, options: DevtoolsOptions = {}): () => void {
  const { open = false, theme = 'auto', history = 5000, container } = options;
  demand(typeof bus?.addObserver === 'function', 'a bus. Pass what createBus() returned');
  demand(Number.isInteger(history) && history > 0, 'a `history` that is a whole number of 1 or more');
  demand(['auto', 'light', 'dark'].includes(theme), "a `theme` of 'auto', 'light' or 'dark'");
  demand(container === undefined || container?.nodeType === 1, 'a `container` that is an element, or none');
  if (!container && typeof document === 'undefined') return () => undefined;

  const recorder = new Recorder(bus, history);
  const remove = renderInShadow(
    container ?? document.body ?? document.documentElement,
    <Dock recorder={recorder} open={open} theme={theme} inline={container !== undefined} />,
    container === undefined,
  );
  const leaveDock = container ? undefined : takeDock(bus, unmount);
  function unmount(): void {
    leaveDock?.();
    recorder.stop();
    remove();
  }
  return unmount;
}
