<script setup lang="ts">
import { usePublisher, useTopic } from '@nidana/vue';
import { cart, cartTotals, quantityChanged } from '../../features/cart/topics';
import { formatMoney } from '../../format';

const lines = useTopic(cart, (state) => state.lines);
const totals = useTopic(cartTotals);
const change = usePublisher(quantityChanged, 'vue');
</script>

<template>
  <ul class="rows">
    <li v-for="{ product, quantity } in lines" :key="product.id">
      <span class="grow">{{ product.name }}</span>
      <span class="stepper">
        <button
          :aria-label="`One less ${product.name}`"
          @click="change({ productId: product.id, quantity: quantity - 1 })"
        >
          −
        </button>
        <output>{{ quantity }}</output>
        <button
          :aria-label="`One more ${product.name}`"
          @click="change({ productId: product.id, quantity: quantity + 1 })"
        >
          +
        </button>
      </span>
    </li>
  </ul>
  <p class="spread">
    Subtotal <strong>{{ formatMoney(totals.subtotal) }}</strong>
  </p>
</template>
