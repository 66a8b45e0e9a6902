import { createComponent } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideNidana } from '@nidana/angular';
import type { Bus } from '@nidana/core';
import { createNidanaPlugin } from '@nidana/vue';
import { mount, unmount } from 'svelte';
import { createApp } from 'vue';
import { AngularCart } from './angular-cart';
import SvelteCart from './svelte-cart.svelte';
import VueCart from './vue-cart.vue';

export function mountAngular(element: HTMLElement, bus: Bus): () => void {
  // Angular removes its host when it ends, so it gets one of its own.
  const hostElement = element.appendChild(document.createElement('div'));
  const started = createApplication({ providers: [provideNidana(bus)] }).then((app) => {
    app.attachView(createComponent(AngularCart, { environmentInjector: app.injector, hostElement }).hostView);
    return app;
  });
  return () => {
    hostElement.remove();
    void started.then((app) => app.destroy());
  };
}

export function mountSvelte(target: HTMLElement, bus: Bus): () => void {
  const component = mount(SvelteCart, { target, props: { bus } });
  return () => void unmount(component);
}

export function mountVue(element: HTMLElement, bus: Bus): () => void {
  const app = createApp(VueCart).use(createNidanaPlugin(bus));
  app.mount(element);
  return () => app.unmount();
}
