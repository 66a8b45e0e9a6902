<script lang="ts">
  import { createBus } from '@nidana/core';
  import { provideBus } from '@nidana/svelte';
  import { onDestroy } from 'svelte';
  import AddButton from './AddButton.svelte';
  import { cartTopology } from './cart';

  const bus = createBus({ topologies: [cartTopology] }).start();
  provideBus(bus);
  onDestroy(() => bus.shutdown());
</script>

<AddButton title="Dune" />
