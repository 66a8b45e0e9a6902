/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact';
import { useErrorBoundary, useState } from 'preact/hooks';
import { GraphView } from '../graph/graph-view';
import type { Signal, View } from '../graph/scene';
import type { Recorder } from '../log/recorder';
import { FlowList } from './flow-list';
import { Icon } from './icon-button';
import { Inspector, type Selection } from './inspector';
import { InternalToggle } from './internal-toggle';
import { MessageList, TopicList } from './lists';
import { type Held, LogTools } from './log-tools';
import { SearchBox } from './search-box';
import { type Tab, Tabs } from './tabs';
import { useLive } from './use-live';

const LIT_MS = 900;

/** The open panel. `children` are the buttons of its frame. */
export function Panel({
  recorder,
  children,
}: {
  readonly recorder: Recorder;
  readonly children: ComponentChildren;
}): JSX.Element {
  const [tab, setTab] = useState<Tab>('Flows');
  const [queries, setQueries] = useState<Partial<Record<Tab, string>>>({});
  const [view, setView] = useState<View>();
  const [selection, onSelect] = useState<Selection>();
  const [showInternal, setShowInternal] = useState(false);
  const [held, setHeld] = useState<Held>();
  const [failure, retry] = useErrorBoundary();
  const live = useLive(recorder, tab);
  const snapshot = held?.snapshot ?? live.snapshot;

  const query = queries[tab] ?? '';
  const onQuery = (text: string): void => setQueries({ ...queries, [tab]: text });
  const startAgain = (): void => {
    onSelect(undefined);
    setView({ show: 'features' });
    setQueries({});
    retry();
  };
  const list = { query, showInternal, selection, onSelect };
  const isLit = ({ topic, source }: Signal): boolean => {
    const traffic = recorder.traffic.get(topic);
    return live.now - ((source ? traffic?.sources.get(source) : traffic?.lastAt) ?? -Infinity) < LIT_MS;
  };

  return (
    <>
      <div class="bar">
        <span class="brand">
          <Icon name="logo" /> Nidana
        </span>
        <Tabs tab={tab} faults={snapshot.faults.length} onTab={setTab} />
        <SearchBox label={tab === 'Graph' ? 'Search' : 'Filter'} query={query} onQuery={onQuery} />
        <InternalToggle shown={showInternal} onShow={setShowInternal} />
        <span class="tools">
          <LogTools live={live} held={held} onHold={setHeld} onReplace={() => onSelect(undefined)} />
          {children}
        </span>
      </div>
      {held && (
        <div class="notice" role="status">
          {held.notice}
        </div>
      )}
      {failure ? (
        <div class="notice" role="alert">
          The panel could not draw this: {String(failure)} <button onClick={startAgain}>Start again</button>
        </div>
      ) : (
        <div class={tab === 'Flows' ? 'body of-flows' : 'body'}>
          <div class="main" role="tabpanel" aria-label={tab}>
            {tab === 'Flows' && <FlowList snapshot={snapshot} network={live.network} {...list} />}
            {tab === 'Messages' && <MessageList label={tab} entries={snapshot.log} {...list} />}
            {tab === 'Faults' && <MessageList label={tab} entries={snapshot.faults} {...list} />}
            {tab === 'Topics' && <TopicList live={live} {...list} />}
            {tab === 'Graph' && (
              <GraphView
                network={live.network}
                query={query}
                onQuery={onQuery}
                showInternal={showInternal}
                view={view}
                onView={setView}
                selected={typeof selection === 'string' ? selection : undefined}
                onSelect={onSelect}
                isLit={isLit}
              />
            )}
          </div>
          {(selection !== undefined || tab !== 'Graph') && (
            <aside class="inspector" aria-label="Details" tabIndex={0}>
              <Inspector
                selection={selection}
                live={live}
                snapshot={snapshot}
                showInternal={showInternal}
                isFile={held?.isFile ?? false}
                treeIsBeside={tab === 'Flows'}
                onSelect={onSelect}
              />
            </aside>
          )}
        </div>
      )}
    </>
  );
}
