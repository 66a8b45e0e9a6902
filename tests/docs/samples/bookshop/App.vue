<script setup lang="ts">
import AddButton from './AddButton.vue';
</script>

<template>
  <AddButton title="Dune" />
</template>
