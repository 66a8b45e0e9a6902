import { usePublisher, useTopic } from '@nidana/react';
import type { ReactNode } from 'react';
import { matches, type Mode, mode, modeChosen, text, typed } from './topics';

export function SearchBox(): ReactNode {
  const type = usePublisher(typed);
  return (
    <input type="search" aria-label="Filter" value={useTopic(text)} onChange={(e) => type(e.target.value)} />
  );
}

export function ModePicker(): ReactNode {
  const choose = usePublisher(modeChosen);
  return (
    <select aria-label="Match" value={useTopic(mode)} onChange={(e) => choose(e.target.value as Mode)}>
      <option value="wordPrefix">Start of a word</option>
      <option value="fuzzy">Fuzzy</option>
      <option value="exact">Exact</option>
    </select>
  );
}

export function Results(): ReactNode {
  const found = useTopic(matches);
  if (found.length === 0) return <p role="status">Nothing matches.</p>;
  return (
    <ul>
      {found.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}
