import { Component, inject, signal } from '@angular/core';
import { BUS, injectPublisher, injectTopology, onTopicEvent, TopicPipe } from '@nidana/angular';
import { added } from '../contract';
import { offer, offers } from '../offers';

export { NidanaError } from '@nidana/core';

export class Widget {
  bus = inject(BUS);
  offer = offer;
  heard = signal(0);
  add = injectPublisher(added);

  constructor() {
    injectTopology(() => offers);
    onTopicEvent(added, (amount) => this.heard.set(amount));
  }
}

// Compiled at run time, so that one build tool serves all four frameworks.
Component({
  selector: 'remote-widget',
  imports: [TopicPipe],
  template: '<button (click)="add(5)">{{ offer | topic }}, heard {{ heard() }}</button>',
})(Widget);
