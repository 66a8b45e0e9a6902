<script lang="ts">
  import { useTopology } from '@nidana/svelte';
  import { clock } from '$lib/clock';
  import TimeLeft from '$lib/TimeLeft.svelte';

  useTopology(clock);
</script>

<TimeLeft />
<p>The clock runs while this page is open.</p>
