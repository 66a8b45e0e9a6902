import { eventTopic, service } from '@nidana/core';
import { toGraph } from '@nidana/core/graph';
import { expect, it } from 'vitest';
import { createLibrary } from '../../test/store';
import { layOut } from './layout';
import { toNetwork } from './network';
import { toScene } from './scene';

const wiresOf = ({ wires }) => wires.map(({ from, to, signals }) => `${from} → ${to} (${signals[0].topic})`);

it('leads the wires through the internal topics that it folds away', () => {
  const network = toNetwork(toGraph(createLibrary().bus));
  const view = { show: 'feature', feature: 'books' };
  const scene = toScene(network, view, '');
  expect(wiresOf(scene)).toEqual(
    expect.arrayContaining([
      'topology:books.intake → topology:books.keeper (books.facts)',
      'topology:books.keeper → topology:books.view (books.cache)',
    ]),
  );
  expect(scene.note).toBe('2 internal topics folded away.');
  expect(toScene(network, view, '', true).boxes).toHaveLength(scene.boxes.length + 2);
});

it.each([true, false])(
  'places two services that talk to each other through internal topics (%s)',
  (grouped) => {
    const [there, back] = ['a.there', 'a.back'].map((name) => eventTopic({ name, internal: true }));
    const services = [
      service('a.one', { reads: [back, there], writes: [there] }, () => undefined),
      service('a.two', { reads: [there], writes: [back] }, () => undefined),
    ];
    const scene = toScene(toNetwork(toGraph(services)), { show: 'all' }, '');
    expect(wiresOf(scene)).toEqual([
      'service:a.one → service:a.two (a.there)',
      'service:a.two → service:a.one (a.back)',
    ]);
    expect(layOut(scene, grouped).paths.filter((path) => /^M[-\d. CH]+$/.test(path))).toHaveLength(2);
  },
);
