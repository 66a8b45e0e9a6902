<script>
  import { untrack } from 'svelte';

  const { storeOf } = $props();
  const theme = untrack(() => storeOf());
</script>

<img alt="" src="/{$theme}.svg" />
<p>{@html `<b>${$theme}</b>`}</p>
