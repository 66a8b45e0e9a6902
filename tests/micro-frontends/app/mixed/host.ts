import { BusProvider, useBus, useTopic } from '@nidana/react';
import { createElement as h, useEffect, useRef } from 'react';
import { createRoot } from 'react-dom/client';
import { count } from '../contract';
import { createHostBus, loadRemote } from '../host';

const { mount } = await loadRemote('mixed-remote');

function Shell() {
  const [bus, slot] = [useBus(), useRef(null)];
  useEffect(() => mount(slot.current, bus), [bus]);
  return h('section', null, h('h1', null, useTopic(count)), h('div', { ref: slot }));
}

for (const element of document.querySelectorAll('main')) {
  createRoot(element).render(h(BusProvider, { bus: createHostBus() }, h(Shell)));
}
