/** @jsxImportSource preact */
import type { JSX } from 'preact';

interface Props {
  readonly shown: boolean;
  readonly onShow: (shown: boolean) => void;
}

/** The box that brings internal topics into every view. */
export function InternalToggle({ shown, onShow }: Props): JSX.Element {
  return (
    <label class="toggle" title="Show the topics that are declared internal">
      <input type="checkbox" checked={shown} onChange={() => onShow(!shown)} /> Internal
    </label>
  );
}
