// It shares nothing with its host, not even a framework.
import { createNidanaPlugin } from '@nidana/vue';
import { createApp } from 'vue';
import { Widget } from '../vue/remote';

export { NidanaError } from '@nidana/core';

export function mount(element, bus) {
  const app = createApp(Widget).use(createNidanaPlugin(bus));
  app.mount(element);
  return () => app.unmount();
}
