import { createNidanaPlugin, useTopic } from '@nidana/vue';
import * as vue from 'vue';
import { count } from '../contract';
import { createHostBus, loadRemote } from '../host';

const { Widget } = await loadRemote('vue-remote', { vue });
const Shell = {
  setup() {
    const items = useTopic(count);
    return () => [vue.h('h1', items.value), vue.h(Widget)];
  },
};

for (const element of document.querySelectorAll('main')) {
  vue.createApp(Shell).use(createNidanaPlugin(createHostBus())).mount(element);
}
