/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useSize } from './use-size';

interface Props<T> {
  readonly label: string;
  /** Names the columns' widths in the style sheet. */
  readonly layout: string;
  readonly columns: readonly string[];
  readonly items: readonly T[];
  readonly selected: number;
  readonly onSelect: (item: T) => void;
  readonly cells: (item: T) => ComponentChildren;
  readonly empty: string;
  /** Stays at the end as items arrive, until the user scrolls up. */
  readonly follow?: boolean;
}

const ROW = 26;
const SPARE_ROWS = 4;

/** A list that draws only the rows in sight, and is walked with the arrow keys. */
export function VirtualList<T>({
  label,
  layout,
  columns,
  items,
  selected,
  onSelect,
  cells,
  empty,
  follow,
}: Props<T>): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const following = useRef(follow);
  const { height } = useSize(scroller);
  const [scrolled, setScrolled] = useState(0);
  const end = Math.max(0, items.length * ROW - height);
  const top = following.current ? end : Math.min(scrolled, end);
  useLayoutEffect(() => {
    if (following.current) scroller.current!.scrollTop = end;
  }, [end]);

  const first = Math.max(0, Math.floor(top / ROW) - SPARE_ROWS);
  const visible = items.slice(first, Math.ceil((top + height) / ROW) + SPARE_ROWS);

  const onKeyDown = (event: KeyboardEvent): void => {
    const page = Math.max(1, Math.floor(height / ROW) - 1);
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const step = steps[event.key];
    if (step === undefined || items.length === 0) return;
    event.preventDefault();
    const from = selected >= 0 ? selected : follow ? items.length : -1;
    const index = Math.max(0, Math.min(items.length - 1, from + step));
    const target = Math.min(index * ROW, Math.max(top, (index + 1) * ROW - height));
    following.current = follow && target >= end;
    scroller.current!.scrollTop = target;
    setScrolled(target);
    onSelect(items[index]!);
  };

  return (
    <div class={`list ${layout}`}>
      <div class="row head" aria-hidden="true">
        {columns.map((column) => (
          <span>{column}</span>
        ))}
      </div>
      <div
        class="scroller"
        ref={scroller}
        role="listbox"
        aria-label={label}
        aria-activedescendant={
          selected >= first && selected < first + visible.length ? `row-${selected}` : undefined
        }
        tabIndex={0}
        onKeyDown={onKeyDown}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          following.current = follow && scrollTop + clientHeight >= scrollHeight - ROW / 2;
          setScrolled(scrollTop);
        }}
      >
        <div style={{ height: `${items.length * ROW}px`, paddingTop: `${first * ROW}px` }}>
          {visible.map((item, offset) => (
            <div
              class="row"
              id={`row-${first + offset}`}
              role="option"
              aria-selected={first + offset === selected}
              aria-posinset={first + offset + 1}
              aria-setsize={items.length}
              // On a busy bus, another message is under the pointer by the time the button comes up.
              onMouseDown={() => onSelect(item)}
              onClick={({ detail }) => detail === 0 && onSelect(item)}
            >
              {cells(item)}
            </div>
          ))}
        </div>
      </div>
      {items.length === 0 && <p class="empty">{empty}</p>}
    </div>
  );
}
