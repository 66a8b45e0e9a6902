import { Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { injectRequest, injectTopic } from '@nidana/angular';
import { cart } from './cart';
import { placeOrder } from './orders';

@Component({
  selector: 'app-order-button',
  template: `
    <button [disabled]="order.pending()" (click)="submit()">Order</button>
    @if (order.error(); as error) {
      <p role="alert">{{ error.message }}</p>
    }
  `,
})
export class OrderButton {
  private readonly router = inject(Router);
  private readonly items = injectTopic(cart);
  readonly order = injectRequest(placeOrder);

  submit() {
    this.order.send(this.items()).then(
      ({ id }) => this.router.navigate(['/orders', id]),
      () => {}, // `error` shows the failure
    );
  }
}
