<script>
  import { usePublisher, useTopic } from '@nidana/svelte';
  import { added, count, offer, theme } from '../shop';

  const { pause } = $props();
  const items = useTopic(added);
  const current = useTopic(offer);
  const colours = useTopic(theme);
  const total = useTopic(count);
  const add = usePublisher(added);
</script>

{await pause?.()}
<ul>
  {#each $items as item (item)}<li>{item}</li>{/each}
</ul>
<p>{$current}</p>
<output>{$colours}</output>
<button onclick={() => add('more')}>{$total}</button>
