<svelte:options runes={false} />

<script>
  import { useTopic, useTopology } from '@nidana/svelte';
  import { doubled, doubler } from '../suite/fixtures';

  useTopology(doubler);
  const store = useTopic(doubled);
  $: next = $store + 1;
</script>

<div>{next}</div>
