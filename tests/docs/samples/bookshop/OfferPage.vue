<script setup lang="ts">
import { useTopic, useTopology } from '@nidana/vue';
import { offer, offerFeed } from './offers';

useTopology(offerFeed);
const text = useTopic(offer);
</script>

<template>
  <h1>{{ text }}</h1>
</template>
