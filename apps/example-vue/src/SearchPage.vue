<script setup lang="ts">
import { usePublisher, useTopic, useTopology } from '@nidana/vue';
import { onMounted, ref, watch } from 'vue';
import { search } from './search';
import { matches, queryTyped } from './topics';

useTopology(search);
const found = useTopic(matches);
const type = usePublisher(queryTyped);
const query = ref('');

onMounted(() => watch(query, (text) => type(text), { immediate: true }));
</script>

<template>
  <article>
    <input v-model="query" type="search" aria-label="Search" placeholder="Search" />
    <ul>
      <li v-for="task in found" :key="task">{{ task }}</li>
    </ul>
  </article>
</template>
