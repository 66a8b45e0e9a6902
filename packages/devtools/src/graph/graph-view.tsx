/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Canvas } from './canvas';
import type { Network } from './network';
import { type Signal, toScene, type View } from './scene';

interface Props {
  readonly network: Network;
  readonly query: string;
  readonly onQuery: (query: string) => void;
  readonly showInternal: boolean;
  /** Until the user has chosen, it depends on the size of the graph. */
  readonly view: View | undefined;
  readonly onView: (view: View) => void;
  readonly selected: string | undefined;
  readonly onSelect: (id: string | undefined) => void;
  readonly isLit?: (signal: Signal) => boolean;
}

const SMALL_GRAPH = 24;

/** The graph, with the choice of what to show. */
export function GraphView({
  network,
  query,
  onQuery,
  showInternal,
  view: chosen,
  onView,
  selected,
  onSelect,
  isLit = () => false,
}: Props): JSX.Element {
  const [grouped, setGrouped] = useState(true);
  const features = useMemo(
    () => [...new Set(Array.from(network.values(), ({ feature }) => feature))].sort(),
    [network],
  );
  const view = chosen ?? { show: network.size <= SMALL_GRAPH || features.length === 1 ? 'all' : 'features' };
  const choice = view.show === 'feature' ? `:${view.feature}` : view.show;
  const scene = useMemo(
    () => toScene(network, view, query, showInternal),
    [network, choice, query, showInternal],
  );
  const show = (value: string): void => {
    onQuery('');
    onView(
      value === 'features' || value === 'all'
        ? { show: value }
        : { show: 'feature', feature: value.slice(1) },
    );
  };
  const options = useMemo(
    () => features.map((feature) => <option value={`:${feature}`}>{feature}</option>),
    [features],
  );
  const searching = query.trim() !== '';
  const overview = view.show === 'features' && !searching;
  const canGroup = view.show === 'all' && !searching;

  return (
    <div class="graph">
      <div class="strip">
        <select aria-label="Show" value={choice} onChange={({ currentTarget }) => show(currentTarget.value)}>
          <option value="features">Features</option>
          <option value="all">Everything</option>
          <optgroup label="One feature">{options}</optgroup>
        </select>
        {!overview && <button onClick={() => show('features')}>All features</button>}
        {canGroup && (
          <label>
            <input type="checkbox" checked={grouped} onChange={() => setGrouped(!grouped)} /> Group by feature
          </label>
        )}
        <span class="muted" role="status">
          {scene.note ?? (overview && 'Arrows follow the data. Click a feature to open it.')}
        </span>
      </div>
      <Canvas
        scene={scene}
        grouped={canGroup && grouped}
        subject={`${choice} ${grouped} ${showInternal} ${query}`}
        selected={selected}
        isLit={isLit}
        onPick={({ kind, id, feature }) =>
          kind === 'feature' ? show(`:${feature}`) : onSelect(id === selected ? undefined : id)
        }
      />
    </div>
  );
}
