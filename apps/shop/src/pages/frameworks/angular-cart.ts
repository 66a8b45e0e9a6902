import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPublisher, injectTopic, TopicPipe } from '@nidana/angular';
import { cart, cartTotals, quantityChanged } from '../../features/cart/topics';
import { formatMoney } from '../../format';

@Component({
  selector: 'shop-cart',
  imports: [TopicPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ul class="rows">
      @for (line of (cart | topic).lines; track line.product.id) {
        <li>
          <span class="grow">{{ line.product.name }}</span>
          <span class="stepper">
            <button
              aria-label="One less {{ line.product.name }}"
              (click)="change({ productId: line.product.id, quantity: line.quantity - 1 })"
            >
              −
            </button>
            <output>{{ line.quantity }}</output>
            <button
              aria-label="One more {{ line.product.name }}"
              (click)="change({ productId: line.product.id, quantity: line.quantity + 1 })"
            >
              +
            </button>
          </span>
        </li>
      }
    </ul>
    <p class="spread">
      Subtotal <strong>{{ subtotal() }}</strong>
    </p>
  `,
})
export class AngularCart {
  protected readonly cart = cart;
  protected readonly subtotal = injectTopic(cartTotals, ({ subtotal }) => formatMoney(subtotal));
  protected readonly change = injectPublisher(quantityChanged, 'angular');
}
