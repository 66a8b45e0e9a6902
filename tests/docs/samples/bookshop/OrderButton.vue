<script setup lang="ts">
import { useRequest, useTopic } from '@nidana/vue';
import { cart } from './cart';
import { placeOrder } from './orders';

const emit = defineEmits<{ placed: [id: number] }>();
const items = useTopic(cart);
const { send, pending, error } = useRequest(placeOrder);
const submit = () =>
  send(items.value).then(
    ({ id }) => emit('placed', id),
    () => {}, // `error` shows the failure
  );
</script>

<template>
  <button :disabled="pending" @click="submit">Order</button>
  <p v-if="error" role="alert">{{ error.message }}</p>
</template>
