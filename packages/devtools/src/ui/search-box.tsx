/** @jsxImportSource preact */
import type { JSX } from 'preact';

interface Props {
  readonly label: string;
  readonly query: string;
  readonly onQuery: (query: string) => void;
}

/** The field that narrows down a list or the graph. */
export function SearchBox({ label, query, onQuery }: Props): JSX.Element {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={`${label}: cart -price`}
      spellcheck={false}
      value={query}
      onInput={({ currentTarget }) => onQuery(currentTarget.value)}
      // The browser empties the field on Escape, which then should not close the panel too.
      onKeyDown={(event) => event.key === 'Escape' && query !== '' && event.stopPropagation()}
    />
  );
}
