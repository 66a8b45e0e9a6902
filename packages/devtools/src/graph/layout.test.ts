import { eventTopic, service } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createLargeApp } from '../../test/store';
import { layOut } from './layout';
import { toNetwork } from './network';
import { MAX_BOXES, toScene } from './scene';

const apart = (a, b) =>
  a.x + a.width <= b.x || b.x + b.width <= a.x || a.y + a.height <= b.y || b.y + b.height <= a.y;

it('places any graph, rings of features included, with no box on another', () => {
  const name = fc.tuple(fc.nat(4), fc.nat(3)).map(([feature, index]) => `f${feature}.${index}`);
  const topics = fc.array(
    name.map((name) => eventTopic({ name })),
    { maxLength: 3 },
  );
  const services = fc.array(
    fc
      .tuple(name, topics, topics)
      .map(([name, reads, writes]) => service(name, { reads, writes }, () => undefined)),
  );
  const views = fc.constantFrom({ show: 'all' }, { show: 'features' }, { show: 'feature', feature: 'f0' });
  const places = fc.property(services, views, fc.boolean(), (services, view, grouped) => {
    const scene = toScene(toNetwork(toGraph(services)), view, '');
    const { boxes, paths } = layOut(scene, grouped);
    expect(boxes).toHaveLength(scene.boxes.length);
    expect(boxes.every((a, index) => boxes.slice(0, index).every((b) => apart(a, b)))).toBe(true);
    expect(paths.filter((path) => /^M[-\d. CH]+$/.test(path))).toHaveLength(scene.wires.length);
  });
  fc.assert(places, { seed: 5, numRuns: 150 });
});

it('shows a readable part of 2,000 topics, says so, and finds any of them', () => {
  const network = toNetwork(toGraph(createLargeApp(40).bus));
  expect(toScene(network, { show: 'features' }, '').boxes).toHaveLength(40);
  const all = toScene(network, { show: 'all' }, '');
  expect(all.boxes).toHaveLength(MAX_BOXES);
  expect(all.note).toBe('Showing 200 of 3,000 nodes. Search to narrow it down.');
  expect(
    toScene(network, { show: 'features' }, 'feature-39 EVENT-2 -event-20 -21 -22 -23 -24').boxes,
  ).toMatchObject([
    { name: 'feature-39.event-2', aside: false },
    { name: 'feature-39.owner-2', aside: true },
  ]);
});
