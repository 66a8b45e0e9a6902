import { createNidanaPlugin } from '@nidana/vue';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { componentOf } from '../drivers/vue-view';

export const render = (bus, view) =>
  renderToString(createSSRApp(componentOf(view)).use(createNidanaPlugin(bus)));
