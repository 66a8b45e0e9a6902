import { createNidanaPlugin, usePublisher, useTopic, useTopology } from '@nidana/vue';
import { createSSRApp, h, onServerPrefetch } from 'vue';
import { added, cartModule, count, offer, theme, user } from '../shop';

const Cart = {
  setup() {
    const [items, current, colours, total] = [added, offer, theme, count].map((topic) => useTopic(topic));
    const add = usePublisher(added);
    return () => [
      h(
        'ul',
        items.value.map((item) => h('li', item)),
      ),
      h('p', current.value),
      h('output', colours.value),
      h('button', { onClick: () => add('more') }, total.value),
    ];
  },
};

export function createPage(bus, pause?) {
  return createSSRApp({
    setup() {
      useTopology(cartModule);
      const name = useTopic(user);
      onServerPrefetch(() => pause());
      return () => h('main', [h('h1', name.value), h(Cart)]);
    },
  }).use(createNidanaPlugin(bus));
}
