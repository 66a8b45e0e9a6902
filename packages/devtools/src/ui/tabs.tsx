/** @jsxImportSource preact */
import type { JSX } from 'preact';

const TABS = ['Flows', 'Messages', 'Graph', 'Topics', 'Faults'] as const;

/** One of the panel's views. */
export type Tab = (typeof TABS)[number];

interface Props {
  readonly tab: Tab;
  readonly faults: number;
  readonly onTab: (tab: Tab) => void;
}

/** Switches between the views, also with the arrow keys. */
export function Tabs({ tab, faults, onTab }: Props): JSX.Element {
  const onKeyDown = ({ key, currentTarget }: JSX.TargetedKeyboardEvent<HTMLElement>): void => {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const index = (TABS.indexOf(tab) + (key === 'ArrowLeft' ? TABS.length - 1 : 1)) % TABS.length;
    onTab(TABS[index]!);
    (currentTarget.children[index] as HTMLElement).focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((name) => (
        <button
          role="tab"
          aria-selected={name === tab}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => onTab(name)}
        >
          {name} {name === 'Faults' && faults > 0 && <span class="badge">{faults}</span>}
        </button>
      ))}
    </div>
  );
}
