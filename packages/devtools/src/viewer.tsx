/** @jsxImportSource preact */
// The script of the page that `nidana graph --format html` writes. The page has its graph in #nidana-graph.
import type { Graph } from '@nidana/core/graph';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { GraphView } from './graph/graph-view';
import { type Network, toNetwork } from './graph/network';
import type { View } from './graph/scene';
import { Icon } from './ui/icon-button';
import { InternalToggle } from './ui/internal-toggle';
import { NodeFacts, NodeTitle } from './ui/node-facts';
import { SearchBox } from './ui/search-box';
import { renderInShadow } from './ui/shadow';
import { type Theme, ThemeButton } from './ui/theme';

function Viewer({
  network,
  start,
}: {
  readonly network: Network;
  readonly start: View | undefined;
}): JSX.Element {
  const [query, setQuery] = useState('');
  const [view, setView] = useState(start);
  const [selected, setSelected] = useState<string>();
  const [theme, setTheme] = useState<Theme>('auto');
  const [showInternal, setShowInternal] = useState(false);
  const node = network.get(selected ?? '');
  return (
    <div class={`root ${theme}`}>
      <div class="panel">
        <div class="bar">
          <span class="brand">
            <Icon name="logo" /> Nidana
          </span>
          <SearchBox label="Search" query={query} onQuery={setQuery} />
          {[...network.values()].some(({ topic }) => topic?.internal) && (
            <InternalToggle shown={showInternal} onShow={setShowInternal} />
          )}
          <span class="tools">
            <ThemeButton theme={theme} onTheme={setTheme} />
          </span>
        </div>
        <div class="body">
          <div class="main">
            <GraphView
              network={network}
              query={query}
              onQuery={setQuery}
              showInternal={showInternal}
              view={view}
              onView={setView}
              selected={selected}
              onSelect={setSelected}
            />
          </div>
          {node && (
            <aside class="inspector narrow" aria-label="Details">
              <NodeTitle node={node} />
              <NodeFacts node={node} onSelect={setSelected} />
            </aside>
          )}
        </div>
      </div>
    </div>
  );
}

const data = document.getElementById('nidana-graph')!;
const start: View | undefined = data.hasAttribute('data-features') ? { show: 'features' } : undefined;
renderInShadow(
  document.body,
  <Viewer network={toNetwork(JSON.parse(data.textContent) as Graph)} start={start} />,
);
