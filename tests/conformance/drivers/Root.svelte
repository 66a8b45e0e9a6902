<script>
  import { provideBus } from '@nidana/svelte';
  import { untrack } from 'svelte';

  const { bus, errors, Content, content } = $props();
  untrack(() => bus && provideBus(bus));
</script>

<svelte:boundary onerror={(error) => errors.push(error)}><Content {...content} /></svelte:boundary>
