/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { type NetworkNode, topicId } from '../graph/network';
import { type Entry, isFault, sourceOf } from '../log/entry';
import type { Snapshot } from '../log/snapshot';
import { FlowView } from './flow-view';
import { NodeFacts, NodeTitle } from './node-facts';
import { Redacted, Section, TopicOf } from './parts';
import { StateNow, StateThen } from './state-view';
import { valueOf } from './topic-value';
import { type Live, topicsByName } from './use-live';
import { DiffView, LiveValueView, RecordedValueView } from './value-view';
import { count, rateOf, timeOf } from './words';

/** A message, or the id of a node in the graph. */
export type Selection = Entry | string;

interface Props {
  readonly live: Live;
  /** The messages in sight, which are older than the bus's while the log is paused. */
  readonly snapshot: Snapshot;
  /** Those messages are a file's, and not the running bus's. */
  readonly isFile: boolean;
  readonly showInternal: boolean;
  /** The view beside this one has the tree of the selected message. */
  readonly treeIsBeside: boolean;
  readonly onSelect: (selection: Selection) => void;
}

function Why({ entry, live, treeIsBeside, ...rest }: Props & { readonly entry: Entry }): JSX.Element {
  const isChange = entry.kind === 'state';
  return (
    <>
      {!treeIsBeside && (
        <Section
          title={
            isChange
              ? 'Why did this value change?'
              : isFault(entry)
                ? 'What led to this fault?'
                : 'Causes and effects'
          }
        >
          <FlowView entry={entry} network={live.network} {...rest} />
        </Section>
      )}
      {isChange && !entry.sensitive && (
        <Section title="What changed">
          <DiffView entry={entry} />
        </Section>
      )}
    </>
  );
}

function MessageDetails(props: Props & { readonly entry: Entry }): JSX.Element {
  const { entry, live, snapshot, showInternal, onSelect } = props;
  const hasPayload = entry.sensitive || entry.kind === 'state' || entry.payload !== undefined;
  return (
    <>
      <header>
        <h2>
          <TopicOf entry={entry} />
        </h2>
        <span class="muted">
          {timeOf(entry.timestamp)} · {sourceOf(entry)}
        </span>
        {live.network.has(topicId(entry.topic)) && (
          <button onClick={() => onSelect(topicId(entry.topic))}>Show topic</button>
        )}
      </header>
      <Why {...props} />
      {hasPayload && (
        <Section title="Payload">
          {entry.sensitive ? (
            <Redacted />
          ) : (
            <RecordedValueView key={entry.id} value={entry.payload} stored={entry.stored} />
          )}
        </Section>
      )}
      <Section title="State then">
        <StateThen entry={entry} snapshot={snapshot} showInternal={showInternal} />
      </Section>
      <Section title="Envelope">
        <dl>
          <dt>Id</dt>
          <dd class="code">{entry.id}</dd>
          <dt>Flow</dt>
          <dd class="code">{entry.correlationId}</dd>
          <dt>Cause</dt>
          <dd class="code">{entry.causationId ?? 'none'}</dd>
        </dl>
      </Section>
    </>
  );
}

function TopicDetails(props: Props & { readonly node: NetworkNode }): JSX.Element {
  const { node, live, snapshot, onSelect } = props;
  const traffic = live.recorder.traffic.get(node.name);
  const isOurs = ({ topic }: Entry): boolean => topic === node.name;
  const last = snapshot.latest.find(isOurs) ?? snapshot.log.findLast(isOurs);
  const held = valueOf(live.recorder.bus, topicsByName(live).get(node.name));
  return (
    <>
      <NodeTitle node={node} />
      {last ? (
        <Why {...props} treeIsBeside={false} entry={last} />
      ) : (
        <p class="muted">No message has been recorded on this topic.</p>
      )}
      {held && (
        <Section title="Value now">
          {held === 'redacted' ? <Redacted /> : <LiveValueView key={node.id} value={held.value} />}
        </Section>
      )}
      <NodeFacts node={node} onSelect={onSelect}>
        <dt>Traffic</dt>
        <dd>
          {count(traffic?.count ?? 0, 'message')}, {rateOf(traffic?.rate(live.now) ?? 0)}
        </dd>
        {traffic?.last && (
          <>
            <dt>Sources</dt>
            <dd>{[...traffic.sources.keys()].join(', ')}</dd>
          </>
        )}
      </NodeFacts>
    </>
  );
}

function Overview({ live, snapshot, isFile, showInternal }: Props): JSX.Element {
  const last = isFile ? snapshot.log.at(-1) : undefined;
  return (
    <div class="overview">
      <Section title={last ? 'State at the end of the log' : 'State now'}>
        <p class="muted">Select a flow or a message to see the state as it was then.</p>
        {last ? (
          <StateThen entry={last} snapshot={snapshot} showInternal={showInternal} />
        ) : (
          <StateNow live={live} showInternal={showInternal} />
        )}
      </Section>
    </div>
  );
}

/** Everything about what is selected, with the tree of causes first. Without a selection, the app's state. */
export function Inspector({
  selection,
  ...props
}: Props & { readonly selection: Selection | undefined }): JSX.Element {
  if (typeof selection === 'object') return <MessageDetails {...props} entry={selection} />;
  if (selection === undefined) return <Overview {...props} />;
  const node = props.live.network.get(selection);
  if (!node) return <p class="empty">This is no longer on the bus.</p>;
  if (node.topic) return <TopicDetails {...props} node={node} />;
  return (
    <>
      <NodeTitle node={node} />
      <NodeFacts node={node} onSelect={props.onSelect} />
    </>
  );
}
