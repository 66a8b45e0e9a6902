import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { renderApplication } from '@angular/platform-server';
import { injectPublisher, injectTopic, provideNidana, TopicPipe } from '@nidana/angular';
import { createBus, eventTopic, stateTopic, topology } from '@nidana/core';

const added = eventTopic<number>({ name: 'cart.added' });
const total = stateTopic({ name: 'cart.total', initial: 0 });
const cart = topology('cart', ({ read, reduceInto }) => {
  reduceInto(total, read(added), (sum, price) => sum + price);
});

@Component({
  selector: 'app-root',
  imports: [TopicPipe],
  template: '<b>{{ doubled() }} {{ (total | topic).toFixed(2) }}</b>',
})
class Root {
  readonly total = total;
  readonly doubled = injectTopic(total, (sum) => sum * 2);

  constructor() {
    injectPublisher(added)(4);
  }
}

const providers = [provideNidana(() => createBus({ topologies: [cart] }))];
console.log(
  await renderApplication((context) => bootstrapApplication(Root, { providers }, context), {
    document: '<app-root></app-root>',
  }),
);
