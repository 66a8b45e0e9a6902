<script setup lang="ts">
import { usePublisher, useTopic } from '@nidana/vue';
import { ref } from 'vue';
import { taskAdded, taskDone, tasks } from './topics';

const open = useTopic(tasks);
const add = usePublisher(taskAdded);
const finish = usePublisher(taskDone);
const draft = ref('');

function submit(): void {
  if (draft.value) add(draft.value);
  draft.value = '';
}
</script>

<template>
  <article>
    <form role="group" @submit.prevent="submit">
      <input v-model.trim="draft" aria-label="New task" placeholder="New task" />
      <button>Add</button>
    </form>
    <label v-for="task in open" :key="task"><input type="checkbox" @change="finish(task)" />{{ task }}</label>
    <footer><small>Paste a list onto the page to add all its lines.</small></footer>
  </article>
</template>
