<script setup lang="ts">
import { usePublisher, useTopic } from '@nidana/vue';
import { toggled, unsaved, wishlist } from './topics';

const { item } = defineProps<{ item: string }>();
const wished = useTopic(wishlist, (items) => items.includes(item));
const saving = useTopic(unsaved);
const toggle = usePublisher(toggled);
</script>

<template>
  <button @click="toggle(item)">{{ wished ? '♥' : '♡' }} {{ item }} {{ saving ? '(saving)' : '' }}</button>
</template>
