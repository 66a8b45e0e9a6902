<script>
  import { onMount, untrack } from 'svelte';

  const { storeOf, mounted } = $props();
  const theme = untrack(() => storeOf());
  onMount(() => void mounted?.($theme));
</script>

<img alt="" src="/{$theme}.svg" />
<!-- eslint-disable-next-line svelte/no-at-html-tags -- Hydration never repairs raw HTML, so a wrong first value shows here. -->
<p>{@html `<b>${$theme}</b>`}</p>
