<script setup lang="ts">
import { useTopic } from '@nidana/vue';
import { tasks } from './topics';

const count = useTopic(tasks, (open) => open.length);
</script>

<template>
  <main>
    <nav>
      <ul>
        <li><strong>To do</strong></li>
      </ul>
      <ul>
        <li>
          <RouterLink to="/">Tasks ({{ count }})</RouterLink>
        </li>
        <li><RouterLink to="/search">Search</RouterLink></li>
      </ul>
    </nav>
    <RouterView />
  </main>
</template>
