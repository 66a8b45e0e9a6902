import '@angular/compiler';
import { provideAppInitializer } from '@angular/core';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { bootstrap } from './page';

export async function render(bus, pause) {
  const providers = [provideServerRendering(), provideAppInitializer(pause)];
  const html = await renderApplication((context) => bootstrap(bus, providers, context), {
    document: '<app-root></app-root>',
  });
  return /<body>(.*)<\/body>/s.exec(html)[1];
}
