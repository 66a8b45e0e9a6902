<script>
  import { goto } from '$app/navigation';
  import { startApp } from '../../../page/app';
  import { svelteKitRouter } from '../../../sveltekit';

  let { children } = $props();
  startApp(svelteKitRouter, goto);
</script>

{@render children()}
