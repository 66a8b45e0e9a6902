import { Component } from '@angular/core';
import { injectPublisher, injectTopic } from '@nidana/angular';
import { cart, itemAdded } from './cart';

@Component({
  selector: 'app-add-button',
  template: `<button (click)="add('Dune')">Add ({{ count() }} in the cart)</button>`,
})
export class AddButton {
  readonly count = injectTopic(cart, (items) => items.length);
  readonly add = injectPublisher(itemAdded);
}
