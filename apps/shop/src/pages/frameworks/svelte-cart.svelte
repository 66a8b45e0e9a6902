<script lang="ts">
  import type { Bus } from '@nidana/core';
  import { provideBus, usePublisher, useTopic } from '@nidana/svelte';
  import { untrack } from 'svelte';
  import { cart, cartTotals, quantityChanged } from '../../features/cart/topics';
  import { formatMoney } from '../../format';

  const { bus }: { bus: Bus } = $props();
  provideBus(untrack(() => bus));

  const lines = useTopic(cart, (state) => state.lines);
  const totals = useTopic(cartTotals);
  const change = usePublisher(quantityChanged, 'svelte');
</script>

<ul class="rows">
  {#each $lines as { product, quantity } (product.id)}
    <li>
      <span class="grow">{product.name}</span>
      <span class="stepper">
        <button
          aria-label="One less {product.name}"
          onclick={() => change({ productId: product.id, quantity: quantity - 1 })}
        >
          −
        </button>
        <output>{quantity}</output>
        <button
          aria-label="One more {product.name}"
          onclick={() => change({ productId: product.id, quantity: quantity + 1 })}
        >
          +
        </button>
      </span>
    </li>
  {/each}
</ul>
<p class="spread">Subtotal <strong>{formatMoney($totals.subtotal)}</strong></p>
