import '@angular/compiler';
import * as core from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { injectTopic, provideNidana } from '@nidana/angular';
import { count } from '../contract';
import { createHostBus, loadRemote } from '../host';

const { Widget } = await loadRemote('angular-remote', { '@angular/core': core });

class Shell {
  items = injectTopic(count);
}
core.Component({ selector: 'main', imports: [Widget], template: '<h1>{{ items() }}</h1><remote-widget />' })(
  Shell,
);

for (const element of document.querySelectorAll('main')) {
  const app = await createApplication({ providers: [provideNidana(createHostBus)] });
  app.bootstrap(Shell, element);
}
