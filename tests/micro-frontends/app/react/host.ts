import { BusProvider, useTopic } from '@nidana/react';
import * as react from 'react';
import { createRoot } from 'react-dom/client';
import { count } from '../contract';
import { createHostBus, loadRemote } from '../host';

const { Widget } = await loadRemote('react-remote', { react });
const h = react.createElement;
const Shell = () => h('section', null, h('h1', null, useTopic(count)), h(Widget));

for (const element of document.querySelectorAll('main')) {
  createRoot(element).render(h(BusProvider, { bus: createHostBus() }, h(Shell)));
}
