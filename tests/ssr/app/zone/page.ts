import '@angular/compiler';
import { Component, provideAppInitializer, provideZoneChangeDetection } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectBus, injectTopic, onTopicEvent, provideNidana } from '@nidana/angular';
import { createBus, eventTopic, service } from '@nidana/core';
import { defineResource } from '@nidana/resource';
import { filter, firstValueFrom } from 'rxjs';

const books = defineResource('books', {
  client: { list: async ({ genre }) => ({ items: [{ id: genre }] }) },
});

/** It ticks for ever, so the zone would never be without a timer. */
const ticked = eventTopic({ name: 'clock.ticked' });
const clock = service('clock', { writes: [ticked] }, ({ publish, scheduler }) => {
  const tick = () => {
    publish(ticked);
    scheduler.schedule(tick, 20);
  };
  tick();
});

class Page {
  shelf = injectTopic(books.list({ genre: 'poems' }).state);
  /** A plain field, which only the zone's change detection shows. */
  ticks = 0;

  constructor() {
    onTopicEvent(ticked, () => this.ticks++);
  }
}

Component({
  selector: 'app-root',
  template: '<h1>{{ shelf().data[0]?.id }}</h1><output>{{ ticks }}</output>',
})(Page);

/** Loads two lists and lets go of one, whose data the resource then keeps for five minutes. */
async function load() {
  const bus = injectBus();
  const views = ['poems', 'plays'].map((genre) => books.list({ genre }));
  const [, release] = views.map((view) => bus.acquire(view, { grace: 0 }));
  for (const { state } of views)
    await firstValueFrom(bus.observe(state).pipe(filter(({ status }) => status === 'ready')));
  release();
}

export function bootstrap(providers = [], context?) {
  const bus = provideNidana(() => createBus({ services: [books.service, clock] }));
  return bootstrapApplication(
    Page,
    { providers: [provideZoneChangeDetection(), bus, provideAppInitializer(load), ...providers] },
    context,
  );
}
