import { json } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { getHeapSnapshot } from 'node:v8';

/**
 * As much of V8's format as is read here. `nodes` and `edges` are flat lists with a number for each field. The edges
 * come in the order of the nodes that they leave.
 */
interface HeapSnapshot {
  readonly snapshot: {
    readonly meta: { node_fields: string[]; node_types: [string[]]; edge_fields: string[] };
  };
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
  readonly strings: readonly string[];
}

/** What a finalizer lets go of takes another collection, and may have a finalizer of its own. */
const COLLECTIONS = 3;

async function collectGarbage(): Promise<void> {
  if (!globalThis.gc) throw new Error("Add `execArgv: ['--expose-gc']` to this package's Vitest config.");
  for (let round = 0; round < COLLECTIONS; round++) {
    // A `WeakRef` holds its target until the task ends, and finalizers run in tasks of their own.
    await setImmediate();
    globalThis.gc();
  }
}

function dataSizeOf({ snapshot: { meta }, nodes, edges, strings }: HeapSnapshot): number {
  const ofNode = (node: number, field: string): number => nodes[node + meta.node_fields.indexOf(field)]!;
  const ofEdge = (edge: number, field: string): number => edges[edge + meta.edge_fields.indexOf(field)]!;
  let bytes = 0;
  for (let node = 0, edge = 0; node < nodes.length; node += meta.node_fields.length) {
    const [type, name] = [meta.node_types[0][ofNode(node, 'type')], strings[ofNode(node, 'name')]];
    if (type !== 'code' && name !== 'system / WeakArrayList') bytes += ofNode(node, 'self_size');

    const isWeak = type === 'object' && (name === 'WeakMap' || name === 'WeakSet');
    for (let left = ofNode(node, 'edge_count'); left > 0; left--, edge += meta.edge_fields.length) {
      const isWeakTable = isWeak && strings[ofEdge(edge, 'name_or_index')] === 'table';
      if (isWeakTable) bytes -= ofNode(ofEdge(edge, 'to_node'), 'self_size');
    }
  }
  return bytes;
}

/**
 * The bytes of data that are still reachable, counted object by object in a heap snapshot.
 *
 * Two things are left out that make `process.memoryUsage()` vary by hundreds of kB with the machine's load. One is
 * compiled code with its feedback. The other is the room in weak tables, which grows with the garbage between two
 * collections and does not shrink. What such a table still holds is counted.
 */
export async function heapUsed(): Promise<number> {
  await collectGarbage();
  return dataSizeOf((await json(getHeapSnapshot())) as HeapSnapshot);
}
