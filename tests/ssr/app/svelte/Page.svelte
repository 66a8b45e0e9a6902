<script>
  import { provideBus, useTopic, useTopology } from '@nidana/svelte';
  import { untrack } from 'svelte';
  import { cartModule, user } from '../shop';
  import Cart from './Cart.svelte';

  const { bus, pause } = $props();
  provideBus(untrack(() => bus));
  useTopology(cartModule);
  const name = useTopic(user);
</script>

<main>
  <h1>{$name}</h1>
  <Cart {pause} />
</main>
