<script>
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { startApp } from '../../../page/app';
  import { svelteKitRouter } from '../../../sveltekit';

  let { children } = $props();
  startApp(svelteKitRouter, (url, replaceState) => goto(resolve(url), { replaceState }));
</script>

{@render children()}
