import type { StateTopic } from '@nidana/core';
import { expectTypeOf, it } from 'vitest';
import { defineStore } from './index';

it('infers what a getter makes of the others', () => {
  const cart = defineStore('cart', {
    state: () => ({ prices: [1] }),
    getters: {
      net: (state) => state.prices.reduce((sum, price) => sum + price, 0),
      gross(): number {
        return this.net * 1.2;
      },
      label(state): string[] {
        // @ts-expect-error no such getter
        void this.tax;
        return [this.gross.toFixed(2), String(state.prices.length)];
      },
    },
  });
  expectTypeOf(cart.getters.gross).toEqualTypeOf<StateTopic<number>>();
  expectTypeOf(cart.getters.label).toEqualTypeOf<StateTopic<string[]>>();
});
