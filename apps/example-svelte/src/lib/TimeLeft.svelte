<script lang="ts">
  import { useTopic } from '@nidana/svelte';
  import { secondsLeft } from './topics';

  const seconds = useTopic(secondsLeft);
</script>

<h1>{Math.floor($seconds / 60)}:{String($seconds % 60).padStart(2, '0')}</h1>
