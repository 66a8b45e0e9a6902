<script lang="ts">
  import '@picocss/pico/css/pico.pumpkin.min.css';
  import { provideBus } from '@nidana/svelte';
  import { onDestroy } from 'svelte';
  import { resolve } from '$app/paths';
  import { startBus } from '$lib/bus';

  const { children } = $props();
  const bus = startBus();
  provideBus(bus);
  onDestroy(() => bus.shutdown());
</script>

<main>
  <nav>
    <ul><li><strong>Focus timer</strong></li></ul>
    <ul>
      <li><a href={resolve('/')}>Plan</a></li>
      <li><a href={resolve('/focus')}>Focus</a></li>
    </ul>
  </nav>
  <article>{@render children()}</article>
</main>
