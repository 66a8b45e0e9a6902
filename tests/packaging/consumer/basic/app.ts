import { createBus } from '@nidana/core';
import { toGraph, toMermaid } from '@nidana/core/graph';
import { dehydrate, hydrate } from '@nidana/core/ssr';
import { createTestBus } from '@nidana/core/testing';
import * as nidanaReact from '@nidana/react';
import * as nidanaVue from '@nidana/vue';
import { createElement } from 'react';
import { renderToString as renderReact } from 'react-dom/server';
import { createSSRApp, h } from 'vue';
import { renderToString as renderVue } from 'vue/server-renderer';
import { added, cart, startBus, total } from './library.js';

const server = startBus();
server.publish(added, 3);
const bus = createBus({ topologies: [cart] });
hydrate(bus, dehydrate(server));
bus.start().publish(added, 4);

// @ts-expect-error The payload type has survived packing, and is not `any`.
export const wrong: string = bus.getCurrentValue(total);

const testBus = createTestBus({ topologies: [cart] });
testBus.publish(added, 1);

const ReactTotal = () => createElement('b', null, nidanaReact.useTopic(total).toFixed());
const VueTotal = {
  setup() {
    const euros = nidanaVue.useTopic(total);
    return () => h('i', euros.value.toFixed());
  },
};

console.log(
  JSON.stringify({
    react: renderReact(createElement(nidanaReact.BusProvider, { bus, children: createElement(ReactTotal) })),
    vue: await renderVue(createSSRApp(VueTotal).use(nidanaVue.createNidanaPlugin(bus))),
    tested: testBus.getCurrentValue(total),
    diagram: toMermaid(toGraph([cart])),
  }),
);
