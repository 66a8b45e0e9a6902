<script lang="ts">
  import { useRequest, useTopic } from '@nidana/svelte';
  import { cart } from './cart';
  import { placeOrder } from './orders';

  const { onPlaced }: { onPlaced: (id: number) => void } = $props();
  const items = useTopic(cart);
  const { send, pending, error } = useRequest(placeOrder);
  const submit = () =>
    send($items).then(
      ({ id }) => onPlaced(id),
      () => {}, // `error` shows the failure
    );
</script>

<button disabled={$pending} onclick={submit}>Order</button>
{#if $error}<p role="alert">{$error.message}</p>{/if}
