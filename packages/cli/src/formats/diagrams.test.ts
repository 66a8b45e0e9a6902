// @vitest-environment jsdom
import { eventTopic, stateTopic, topology } from '@nidana/core';
import { toDot, toFeatureGraph, toGraph, toMermaid } from '@nidana/core/graph';
import { instance } from '@viz-js/viz';
import mermaid from 'mermaid';
import { expect, it } from 'vitest';
import { hostileGraph, NAMES } from '../../test/hostile-names';

const cart = stateTopic({ name: 'cart.state', initial: 0 });
const pay = eventTopic({ name: 'order.pay' });
const placed = eventTopic({ name: 'order.placed', sensitive: true });
const order = toGraph([
  topology('order', { scope: 'module' }, ({ read, write }) =>
    write(placed, read(pay).withPreviousFrom(read(cart), Math.max)),
  ),
]);

it('draws topics and topologies, with a dashed arrow for a sampled previous value', () => {
  expect(toMermaid(order)).toBe(`flowchart LR
  n0[("cart.state<br>state")]
  n1(["order.pay<br>event"])
  n2(["order.placed<br>event, sensitive"])
  n3["order<br>module topology"]
  n0 -.-> n3
  n1 --> n3
  n3 --> n2
`);
});

it('draws one node for each feature, with arrows that follow the data', () => {
  expect(toMermaid(toFeatureGraph(order))).toBe(
    'flowchart LR\n  n0("cart")\n  n1("order")\n  n0 -->|"cart.state"| n1\n',
  );
});

it.each([
  ['a graph', hostileGraph()],
  ['its features', toFeatureGraph(hostileGraph())],
  ['an empty graph', toGraph([])],
  ['every kind of arrow', order],
])("writes %s so that Mermaid's parser accepts it", async (_, graph) => {
  expect(await mermaid.parse(toMermaid(graph))).toMatchObject({ diagramType: 'flowchart-v2' });
});

it.each([
  ['a graph', hostileGraph()],
  ['its features', toFeatureGraph(hostileGraph())],
])('writes %s so that Graphviz draws each name as text', async (_, graph) => {
  const svg = (await instance()).renderSVGElement(toDot(graph));
  const texts = Array.from(svg.querySelectorAll('text'), ({ textContent }) => textContent);
  expect(texts).toEqual(expect.arrayContaining(NAMES.map((name) => name.replace('\n', '␊'))));
});
