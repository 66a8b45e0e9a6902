/** @jsxImportSource preact */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Network } from '../graph/network';
import { type Entry, faultField, flowIdOf, isFault, sourceOf } from '../log/entry';
import { type FlowMessages, flowsIn, type FlowSummary, summaryOf } from '../log/flows';
import type { Snapshot } from '../log/snapshot';
import { matcher } from '../matcher';
import { FlowView } from './flow-view';
import type { Selection } from './inspector';
import { PayloadOf, TopicOf } from './parts';
import { useSize } from './use-size';
import { walk } from './walk';
import { count, durationOf, timeOf, whyEmpty } from './words';

interface Props {
  readonly snapshot: Snapshot;
  readonly network: Network;
  readonly query: string;
  readonly showInternal: boolean;
  readonly selection: Selection | undefined;
  readonly onSelect: (selection: Selection | undefined) => void;
}

const PAGE = 30;
const MAX_FEATURES = 12;

function FlowCells({ flow }: { readonly flow: FlowSummary }): JSX.Element {
  const { root, head, features, duration, faults } = flow;
  return (
    <>
      <span class="time code muted">{timeOf(root.timestamp)}</span>
      <span class="line">
        <TopicOf entry={head} />
        {!isFault(head) && <PayloadOf entry={head} />}
      </span>
      <span class="features">
        {features.slice(0, MAX_FEATURES).map((feature) => (
          <span>{feature}</span>
        ))}
        {features.length > MAX_FEATURES && <span>+{features.length - MAX_FEATURES}</span>}
      </span>
      <span class={duration < 1 ? 'duration muted' : 'duration'}>{durationOf(duration)}</span>
      {faults[0] && (
        <span class="failure fault">
          {sourceOf(faults[0])}: {faultField(faults[0], 'message') ?? 'a fault'}
          {faults.length > 1 && ` (and ${count(faults.length - 1, 'more fault')})`}
        </span>
      )}
    </>
  );
}

/** One row for each thing that happened. The flow of the selected message is unfolded into its tree. */
export function FlowList({
  snapshot,
  network,
  query,
  showInternal,
  selection,
  onSelect,
}: Props): JSX.Element {
  const [limit, setLimit] = useState(PAGE);
  const selected = typeof selection === 'object' ? selection : undefined;
  const openId = selected && flowIdOf(selected);

  const { flows, folded } = useMemo(() => {
    const matches = matcher(query);
    const isShown = (entry: Entry): boolean => showInternal || !entry.internal;
    const isMatch = (messages: FlowMessages): boolean =>
      query === '' ||
      matches([...new Set(messages.flatMap((entry) => [entry.topic, sourceOf(entry)]))].join(' '));
    const matching = flowsIn(snapshot).filter(isMatch);
    const flows = matching.filter((messages) => messages.some(isShown));
    return { flows, folded: matching.length - flows.length };
  }, [snapshot, query, showInternal]);

  // The unfolded flow stays in the list when newer ones, or the end of the log, have pushed it out.
  const latest = flows.slice(-limit);
  const isOpen = (messages: FlowMessages): boolean => flowIdOf(messages[0]!) === openId;
  const pinned = useRef<FlowMessages>();
  const open = flows.find(isOpen);
  pinned.current =
    open ?? (pinned.current && isOpen(pinned.current) && query === '' ? pinned.current : undefined);
  const drawn = pinned.current && !latest.includes(pinned.current) ? [pinned.current, ...latest] : latest;
  const rows = drawn.map((messages) => summaryOf(messages, showInternal));
  const earlier = flows.length - latest.length - Number(open !== undefined && !latest.includes(open));
  const tabStop = rows.find(({ id }) => id === openId) ?? rows.at(-1);

  const scroller = useRef<HTMLDivElement>(null);
  const atEnd = useRef(true);
  useLayoutEffect(() => {
    if (atEnd.current && !selected) scroller.current!.scrollTop = scroller.current!.scrollHeight;
  });
  const { height } = useSize(scroller);
  // Not `scrollIntoView`, which would also scroll the app's page.
  useLayoutEffect(() => {
    const list = scroller.current!;
    const flow = list.querySelector<HTMLElement>('.flow.open');
    if (!flow) return;
    const toShowItsEnd = flow.offsetTop + flow.offsetHeight - list.clientHeight;
    list.scrollTop = Math.min(flow.offsetTop, Math.max(list.scrollTop, toShowItsEnd));
  }, [openId, height]);

  return (
    <div class="list flows">
      <div class="summary head" aria-hidden="true">
        <span class="time">Time</span>
        <span class="line">What happened</span>
        <span class="features">Reached</span>
        <span class="duration">Took</span>
      </div>
      <div
        class="scroller"
        ref={scroller}
        onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
          atEnd.current = scrollTop + clientHeight >= scrollHeight - 12;
        }}
        onKeyDown={(event) => walk(event, [...event.currentTarget.querySelectorAll('.summary')])}
      >
        {earlier > 0 && (
          <button class="more" onClick={() => setLimit(limit * 4)}>
            {count(earlier, 'earlier flow')}
          </button>
        )}
        {rows.map((flow) => {
          const isUnfolded = flow.id === openId;
          const toggle = (): void => onSelect(isUnfolded ? undefined : (flow.faults[0] ?? flow.head));
          return (
            <div key={flow.id} class={isUnfolded ? 'flow open' : 'flow'}>
              <button
                class="summary"
                aria-expanded={isUnfolded}
                tabIndex={flow === tabStop ? 0 : -1}
                // On a busy bus, another flow is under the pointer by the time the button comes up.
                onMouseDown={({ button }) => button === 0 && toggle()}
                onClick={({ detail }) => detail === 0 && toggle()}
              >
                <FlowCells flow={flow} />
              </button>
              {isUnfolded && (
                <div class="unfolded">
                  <FlowView
                    entry={selected!}
                    snapshot={snapshot}
                    network={network}
                    showInternal={showInternal}
                    onSelect={onSelect}
                  />
                </div>
              )}
            </div>
          );
        })}
      </div>
      {rows.length === 0 && <p class="empty">{whyEmpty('flow', query, folded)}</p>}
    </div>
  );
}
