<script lang="ts">
  import { hydrate } from '@nidana/core/ssr';
  import { provideBus } from '@nidana/svelte';
  import { onDestroy, untrack } from 'svelte';
  import { createAppBus } from '../lib/bus';

  const { data, children } = $props();
  const snapshot = untrack(() => data.snapshot);
  const bus = createAppBus();
  hydrate(bus, snapshot);
  provideBus(bus.start());
  onDestroy(() => bus.shutdown());
</script>

{@render children()}
