import { Graph, layout } from '@dagrejs/dagre';

/** The extent of something that has no place yet. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its top left corner. */
export interface Rect extends Size {
  readonly x: number;
  readonly y: number;
}

/** Where a wire crosses a column: a level stretch from `left` to `right`. */
export interface Stretch {
  readonly left: number;
  readonly right: number;
  readonly y: number;
}

/** Rectangles in columns, and for each link its stretches, from the column it starts in to the one it ends in. */
export interface Layers extends Size {
  readonly rects: readonly Rect[];
  readonly routes: readonly (readonly Stretch[])[];
}

/** Places rectangles from left to right. A link is a pair of indexes into `sizes`. */
export function toLayers(
  sizes: readonly Size[],
  links: readonly (readonly [number, number])[],
  gap: number,
): Layers {
  const graph = new Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: gap, edgesep: 10, ranksep: 40 + gap });
  sizes.forEach(({ width, height }, index) => graph.setNode(`n${index}`, { width, height }));
  for (const [from, to] of links) graph.setEdge(`n${from}`, `n${to}`, {});
  layout(graph);

  type Point = Pick<Rect, 'x' | 'y'>;
  const centres = sizes.map((_, index) => graph.node(`n${index}`) as Point);
  const columns = new Map<number, number>();
  centres.forEach(({ x }, index) => columns.set(x, Math.max(columns.get(x) ?? 0, sizes[index]!.width)));
  const stretch = ({ x, y }: Point): Stretch => ({
    left: x - columns.get(x)! / 2,
    right: x + columns.get(x)! / 2,
    y,
  });

  const { width, height } = graph.graph() as Size;
  return {
    width,
    height,
    rects: sizes.map(({ width, height }, index) => ({
      x: centres[index]!.x - width / 2,
      y: centres[index]!.y - height / 2,
      width,
      height,
    })),
    routes: links.map(([from, to]) => {
      const { points } = graph.edge(`n${from}`, `n${to}`) as { points: Point[] };
      return [centres[from]!, ...points.slice(1, -1).filter(({ x }) => columns.has(x)), centres[to]!].map(
        stretch,
      );
    }),
  };
}
