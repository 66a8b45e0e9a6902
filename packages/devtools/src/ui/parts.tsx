/** @jsxImportSource preact */
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Entry, faultField, isFault } from '../log/entry';
import { gistOf } from '../log/gist';

/** How many values a one-line preview looks at. */
export const PREVIEW_BUDGET = 40;

/** A name, with the mark of its kind. */
export function Name({ kind, name }: { readonly kind: string; readonly name: string }): JSX.Element {
  return (
    <span class={`name ${kind}`} title={`${name} (${kind})`}>
      {name}
    </span>
  );
}

/** The topic of a message, in red for a fault. */
export function TopicOf({ entry }: { readonly entry: Entry }): JSX.Element {
  return <Name kind={isFault(entry) ? 'fault' : entry.kind} name={entry.topic} />;
}

/** Stands in for a sensitive value. */
export function Redacted(): JSX.Element {
  return <span class="redacted">redacted</span>;
}

/** The payload of a message on one line. */
export function PayloadOf({ entry }: { readonly entry: Entry }): JSX.Element {
  const text = useMemo(() => (entry.sensitive ? '' : gistOf(entry, PREVIEW_BUDGET)), [entry]);
  if (entry.sensitive)
    return (
      <span class="payload">
        <Redacted />
      </span>
    );
  const fault = isFault(entry) && faultField(entry, 'message');
  if (fault) return <span class="payload code fault">{fault}</span>;
  return <span class="payload code muted">{text === 'undefined' && entry.kind !== 'state' ? '' : text}</span>;
}

/** A part of the inspector. */
export function Section({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      {children}
    </section>
  );
}
