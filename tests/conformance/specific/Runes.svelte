<script>
  import { usePublisher, useTopic } from '@nidana/svelte';
  import { fromStore } from 'svelte/store';
  import { added, count } from '../suite/fixtures';

  const { form, expose } = $props();
  const store = useTopic(count);
  const rune = fromStore(store);
  const twice = $derived(rune.current * 2);
  const publish = usePublisher(added);
  $effect(() => publish(form));
  $effect(() => expose(store));
</script>

<div>{$store}</div>
<div>{twice}</div>
