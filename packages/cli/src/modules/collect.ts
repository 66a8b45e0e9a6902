import type { Bus, Service, Topology } from '@nidana/core';

/** What a graph is made from. */
export type Part = Topology | Service | Bus;

// By shape, since the app's copy of the core package need not be ours.
function isPart(value: Record<string, unknown>): boolean {
  // jiti lets a module pass for its default export, but not with properties of its own.
  if (!Object.hasOwn(value, 'kind') && !Object.hasOwn(value, 'addObserver')) return false;
  if (value.kind === 'topology') return Array.isArray(value.stages);
  if (value.kind === 'service') return Array.isArray(value.topologies) && typeof value.run === 'function';
  return typeof value.addObserver === 'function' && typeof value.acquire === 'function';
}

function childrenOf(value: object, isModule: boolean): unknown[] {
  // A module's exports may be getters. Any other getter is the app's code, which stays unrun.
  const isNamespace = Object.getOwnPropertyDescriptor(value, Symbol.toStringTag)?.value === 'Module';
  if (isModule || isNamespace || Object.hasOwn(value, '__esModule')) return Object.values(value);
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!Array.isArray(value) && prototype !== null && prototype !== Object.prototype) return [];
  return Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value as unknown);
}

/** The topologies, services and buses that a module exports, also inside arrays and plain objects. */
export function collect(exports: unknown): Part[] {
  const parts: Part[] = [];
  const reached = new Set([exports]);
  for (const value of reached) {
    if (typeof value !== 'object' || value === null) continue;
    const children = childrenOf(value, value === exports);
    if (children.length === 0) continue;
    if (isPart(value as Record<string, unknown>)) parts.push(value as Part);
    else for (const child of children) reached.add(child);
  }
  return parts;
}
