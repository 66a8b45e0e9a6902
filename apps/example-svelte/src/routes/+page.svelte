<script lang="ts">
  import { usePublisher } from '@nidana/svelte';
  import TimeLeft from '$lib/TimeLeft.svelte';
  import { minutesAdded } from '$lib/topics';

  const add = usePublisher(minutesAdded);
</script>

<TimeLeft />
<p>Add some time, then open Focus to count it down.</p>
<div class="grid">
  {#each [1, 5, 25] as minutes (minutes)}
    <button onclick={() => add(minutes)}>Add {minutes} min</button>
  {/each}
</div>
