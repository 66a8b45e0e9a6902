import { text } from 'node:stream/consumers';
import { BusProvider } from '@nidana/react';
import { createElement } from 'react';
import { prerenderToNodeStream } from 'react-dom/static';
import { Page } from './page';

export async function render(bus, pause) {
  const page = createElement(BusProvider, { bus }, createElement(Page, { pause }));
  const { prelude } = await prerenderToNodeStream(page);
  return `<div id="app">${await text(prelude)}</div>`;
}
