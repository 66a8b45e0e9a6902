import { renderToString } from 'vue/server-renderer';
import { createPage } from './page';

export const render = async (bus, pause) =>
  `<div id="app">${await renderToString(createPage(bus, pause))}</div>`;
