import type { Topic } from '@nidana/core';
import { getAllContexts } from 'svelte';

/** Brings a scope up to date, and lets a publish pass once that scope has started. */
type Gate = (topic: Topic, send: () => void) => void;

const KEY = /* @__PURE__ */ Symbol.for('nidana.gate');

const open: Gate = (_topic, send) => send();

/** The gate of this component's scopes and its ancestors', including those that it adds after this call. */
export function useGate(): Gate {
  const contexts = getAllContexts<Map<symbol, Gate>>();
  return (topic, send) => (contexts.get(KEY) ?? open)(topic, send);
}

/** Puts a gate before every publish of this component, and of those inside it. Its ancestors' come first. */
export function addGate(gate: Gate): void {
  // `setContext` would refuse a component that has awaited something.
  const contexts = getAllContexts<Map<symbol, Gate>>();
  const outer = contexts.get(KEY) ?? open;
  contexts.set(KEY, (topic, send) => outer(topic, () => gate(topic, send)));
}
