<script>
  import { untrack } from 'svelte';

  const { storeOf } = $props();
  const theme = untrack(() => storeOf());
</script>

<img alt="" src="/{$theme}.svg" />
<!-- eslint-disable-next-line svelte/no-at-html-tags -- Hydration never repairs raw HTML, so a wrong first value shows here. -->
<p>{@html `<b>${$theme}</b>`}</p>
