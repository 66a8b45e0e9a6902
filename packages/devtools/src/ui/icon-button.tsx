/** @jsxImportSource preact */
import type { JSX } from 'preact';

const PATHS = {
  logo: 'M5.2 7 10.8 4.4M5.2 9l5.6 2.6M5.4 8a1.9 1.9 0 1 1-3.8 0 1.9 1.9 0 0 1 3.8 0M14.4 3.6a1.9 1.9 0 1 1-3.8 0 1.9 1.9 0 0 1 3.8 0M14.4 12.4a1.9 1.9 0 1 1-3.8 0 1.9 1.9 0 0 1 3.8 0',
  pause: 'M5.5 3v10M10.5 3v10',
  play: 'M4.5 3v10l8-5z',
  clear: 'M13.5 8a5.5 5.5 0 1 1-11 0 5.5 5.5 0 0 1 11 0M4.2 11.8l7.6-7.6',
  save: 'M8 2.5v8M4.8 7.5 8 10.7l3.2-3.2M3 13.5h10',
  open: 'M2 12.5v-9h4l1.5 1.8H14v7.2z',
  theme: 'M13.3 9.6A5.5 5.5 0 0 1 6.4 2.7a5.5 5.5 0 1 0 6.9 6.9',
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
};

/** A line drawing in the colour of the text. */
export function Icon({ name }: { readonly name: keyof typeof PATHS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface Props {
  readonly icon: keyof typeof PATHS;
  readonly label: string;
  readonly onClick: () => void;
}

/** A button that shows an icon, and its name as a tooltip. */
export function IconButton({ icon, label, onClick }: Props): JSX.Element {
  return (
    <button class="tool" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}
