<script setup lang="ts">
import { usePublisher, useTopic } from '@nidana/vue';
import { cart, itemAdded } from './cart';

defineProps<{ title: string }>();
const count = useTopic(cart, (items) => items.length);
const add = usePublisher(itemAdded);
</script>

<template>
  <button @click="add(title)">Add ({{ count }} in the cart)</button>
</template>
