<script lang="ts">
  import { usePublisher, useTopic } from '@nidana/svelte';
  import { cart, itemAdded } from './cart';

  const { title }: { title: string } = $props();
  const count = useTopic(cart, (items) => items.length);
  const add = usePublisher(itemAdded);
</script>

<button onclick={() => add(title)}>Add ({$count} in the cart)</button>
