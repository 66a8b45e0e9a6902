import '@angular/compiler';
import { Component } from '@angular/core';
import { bootstrapApplication, provideClientHydration } from '@angular/platform-browser';
import { injectPublisher, injectTopic, injectTopology, provideNidana, TopicPipe } from '@nidana/angular';
import { added, cartModule, count, offer, theme, user } from '../shop';

class Page {
  name = injectTopic(user);
  items = injectTopic(added);
  theme = injectTopic(theme);
  count = injectTopic(count);
  offer = offer;
  add = injectPublisher(added);

  constructor() {
    injectTopology(cartModule);
  }
}

// Compiled at run time, so that one build serves all four frameworks.
Component({
  selector: 'app-root',
  imports: [TopicPipe],
  template: `
    <main>
      <h1>{{ name() }}</h1>
      <ul>@for (item of items(); track item) { <li>{{ item }}</li> }</ul>
      <p>{{ offer | topic }}</p>
      <output>{{ theme() }}</output>
      <button (click)="add('more')">{{ count() }}</button>
    </main>
  `,
})(Page);

export function bootstrap(bus, providers = [], context?) {
  return bootstrapApplication(
    Page,
    { providers: [provideNidana(bus), provideClientHydration(), ...providers] },
    context,
  );
}
