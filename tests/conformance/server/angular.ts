import '@angular/compiler';
import { provideZonelessChangeDetection } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideNidana } from '@nidana/angular';
import { perView } from '../drivers/driver';
import { rootOf } from '../drivers/angular-view';

const sharedRootOf = perView(rootOf);

export async function render(bus, view, changeDetection = [provideZonelessChangeDetection()]) {
  const providers = [changeDetection, provideServerRendering(), provideClientHydration(), provideNidana(bus)];
  const page = await renderApplication(
    (context) => bootstrapApplication(sharedRootOf(view), { providers }, context),
    {
      document: '<app-root></app-root>',
    },
  );
  return page.match(/<body>(.*)<\/body>/s)[1];
}
