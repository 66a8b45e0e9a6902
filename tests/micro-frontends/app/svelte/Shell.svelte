<script>
  import { provideBus, useTopic } from '@nidana/svelte';
  import { count } from '../contract';
  import { createHostBus } from '../host';

  const { Widget } = $props();
  provideBus(createHostBus());
  const items = useTopic(count);
</script>

<h1>{$items}</h1>
<Widget />
