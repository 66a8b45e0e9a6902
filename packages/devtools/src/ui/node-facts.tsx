/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact';
import type { NetworkNode } from '../graph/network';
import { Name, Section } from './parts';

interface Props {
  readonly node: NetworkNode;
  readonly onSelect: (id: string) => void;
  /** More terms and their descriptions. */
  readonly children?: ComponentChildren;
}

const MAX_LINKS = 60;

/** The first lines of the inspector for a topic, a topology or a service. */
export function NodeTitle({ node }: Pick<Props, 'node'>): JSX.Element {
  return (
    <header>
      <h2>
        <Name kind={node.kind} name={node.name} />
      </h2>
      <span class="muted">{node.caption}</span>
      {node.topic?.description && <p>{node.topic.description}</p>}
    </header>
  );
}

/** What the declarations say about a node: who writes and reads it, or what it reads and writes. */
export function NodeFacts({ node, onSelect, children }: Props): JSX.Element {
  const { kind, topic, inputs, outputs, resetBy, resets, edges } = node;
  const links = (term: string, nodes: readonly NetworkNode[]): JSX.Element => (
    <>
      <dt>{term}</dt>
      <dd class="links">
        {nodes.slice(0, MAX_LINKS).map(({ id, kind, name }) => (
          <button onClick={() => onSelect(id)}>
            <Name kind={kind} name={name} />
          </button>
        ))}
        {nodes.length > MAX_LINKS && <span class="muted">and {nodes.length - MAX_LINKS} more</span>}
        {nodes.length === 0 && <span class="muted">none declared</span>}
      </dd>
    </>
  );
  return (
    <>
      <Section title="Connections">
        <dl>
          {links(topic ? (kind === 'state' ? 'Owner' : 'Writers') : 'Reads', inputs)}
          {links(topic ? 'Readers' : 'Writes', outputs)}
          {resetBy.length > 0 && links('Reset by', resetBy)}
          {resets.length > 0 && links('Resets', resets)}
          {children}
        </dl>
      </Section>
      {edges.length > 0 && (
        <Section title="What feeds what">
          {edges.slice(0, MAX_LINKS).map(({ from, to, previous, via }) => (
            <div class="code leaf">
              {from} → {to}{' '}
              <span class="muted">{[...via, ...(previous ? ['(previous value)'] : [])].join(' ')}</span>
            </div>
          ))}
          {edges.length > MAX_LINKS && <p class="muted">And {edges.length - MAX_LINKS} more.</p>}
        </Section>
      )}
    </>
  );
}
