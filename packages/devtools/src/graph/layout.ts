import { type Rect, type Size, type Stretch, toLayers } from './layers';
import type { Box, Scene, Wire } from './scene';

/** Where everything in a scene goes. `boxes` and `paths` are in the order of the scene's boxes and wires. */
export interface Layout extends Size {
  readonly boxes: readonly Rect[];
  readonly paths: readonly string[];
  readonly frames: readonly (Rect & { readonly title: string })[];
}

const HEIGHT = 38;
const GAP = 14;
const TITLE = 24;

function sizeOf({ name, caption }: Box): Size {
  // In a monospaced font, East Asian characters and emoji take about two cells.
  const cells = [...name].reduce((sum, character) => sum + (character >= '\u1100' ? 2 : 1), 0);
  return { width: Math.ceil(Math.max(cells * 7.3, caption.length * 5.8, 56)) + 28, height: HEIGHT };
}

/** A line from the side of one box to the side of another: level through each stretch, and curved between them. */
function pathOf(from: Rect, to: Rect, route: readonly Stretch[]): string {
  const forward = from.x + from.width / 2 < to.x + to.width / 2;
  // One that runs backwards keeps below the middle, clear of the wire that may run the other way.
  const middle = HEIGHT / 2 + (forward ? 0 : 8);
  const [start, end] = forward ? [from.x + from.width, to.x] : [from.x, to.x + to.width];
  let [x, y] = [start, from.y + middle];
  let path = `M${x} ${y}`;
  route.forEach(({ left, right, y: level }, index) => {
    const [near, far] = forward ? [left, right] : [right, left];
    const last = index === route.length - 1;
    if (index > 0) {
      const next = last ? to.y + middle : level;
      const [turn, arrival] = [(x + near) / 2, last ? near + (forward ? -6 : 6) : near];
      path += `C${turn} ${y} ${turn} ${next} ${arrival} ${next}`;
      y = next;
    }
    x = last ? end : far;
    path += `H${x}`;
  });
  return path;
}

function linksOf(keys: readonly string[], pairs: readonly Pick<Wire, 'from' | 'to'>[]): [number, number][] {
  return pairs.map(({ from, to }) => [keys.indexOf(from), keys.indexOf(to)]);
}

function asGrid({ boxes }: Scene): Layout {
  const width = Math.max(0, ...boxes.map((box) => sizeOf(box).width));
  const [across, down] = [width + GAP, HEIGHT + GAP];
  const columns = Math.max(1, Math.ceil(Math.sqrt((boxes.length * 2.5 * down) / across)));
  return {
    width: Math.max(1, Math.min(columns, boxes.length) * across - GAP),
    height: Math.max(1, Math.ceil(boxes.length / columns) * down - GAP),
    boxes: boxes.map((_, index) => ({
      x: (index % columns) * across,
      y: Math.floor(index / columns) * down,
      width,
      height: HEIGHT,
    })),
    paths: [],
    frames: [],
  };
}

function asLayers({ boxes, wires }: Scene): Layout {
  const links = linksOf(
    boxes.map(({ id }) => id),
    wires,
  );
  const { width, height, rects, routes } = toLayers(boxes.map(sizeOf), links, GAP);
  const paths = links.map(([from, to], index) => pathOf(rects[from]!, rects[to]!, routes[index]!));
  return { width, height, boxes: rects, paths, frames: [] };
}

// Each feature is laid out alone, and then the features are. dagre's own clusters throw when they form a ring.
function asFrames({ boxes, wires }: Scene): Layout {
  const featureById = new Map(boxes.map(({ id, feature }) => [id, feature]));
  const features = [...new Set(featureById.values())];
  const crossing = wires.filter(({ from, to }) => featureById.get(from) !== featureById.get(to));
  const insides = features.map((feature) => {
    const members = boxes.filter((box) => box.feature === feature);
    const own = wires.filter(
      ({ from, to }) => featureById.get(from) === feature && featureById.get(to) === feature,
    );
    return {
      members,
      own,
      ...toLayers(
        members.map(sizeOf),
        linksOf(
          members.map(({ id }) => id),
          own,
        ),
        GAP,
      ),
    };
  });
  const outside = toLayers(
    insides.map(({ width, height }) => ({ width: width + 2 * GAP, height: height + TITLE + GAP })),
    linksOf(
      features,
      crossing.map(({ from, to }) => ({ from: featureById.get(from)!, to: featureById.get(to)! })),
    ),
    2 * GAP,
  );

  const places = new Map<string, Rect>();
  const routes = new Map<Wire, readonly Stretch[]>();
  insides.forEach(({ members, own, rects, routes: inner }, index) => {
    const [dx, dy] = [outside.rects[index]!.x + GAP, outside.rects[index]!.y + TITLE];
    rects.forEach((rect, at) => places.set(members[at]!.id, { ...rect, x: rect.x + dx, y: rect.y + dy }));
    inner.forEach((route, at) =>
      routes.set(
        own[at]!,
        route.map(({ left, right, y }) => ({ left: left + dx, right: right + dx, y: y + dy })),
      ),
    );
  });
  // A wire between features starts to bend at its box. If it ran level to the frame's edge first, it would seem to
  // come out of a neighbouring box.
  const across = (id: string): Stretch => {
    const { x, y, width } = places.get(id)!;
    return { left: x, right: x + width, y };
  };
  crossing.forEach((wire, index) =>
    routes.set(wire, [across(wire.from), ...outside.routes[index]!.slice(1, -1), across(wire.to)]),
  );

  return {
    width: outside.width,
    height: outside.height,
    boxes: boxes.map(({ id }) => places.get(id)!),
    paths: wires.map((wire) => pathOf(places.get(wire.from)!, places.get(wire.to)!, routes.get(wire)!)),
    frames: features.map((title, index) => ({ title, ...outside.rects[index]! })),
  };
}

/** Places a scene from left to right, with a frame round each feature if `grouped`. */
export function layOut(scene: Scene, grouped: boolean): Layout {
  if (scene.wires.length === 0) return asGrid(scene);
  return grouped ? asFrames(scene) : asLayers(scene);
}
