<script setup lang="ts">
import { usePublisher, useView } from '@nidana/vue';
import { books } from './books';

const { genre } = defineProps<{ genre: string }>();
const { status, data, error } = useView(() => books.list({ genre }));
const remove = usePublisher(books.delete);
</script>

<template>
  <p v-if="status === 'loading'">Loading…</p>
  <p v-if="error" role="alert">{{ error.message }}</p>
  <button v-for="book in data" :key="book.id" @click="remove(book.id)">Delete {{ book.title }}</button>
</template>
