<script>
  import { provideBus, useTopic } from '@nidana/svelte';
  import { untrack } from 'svelte';

  const props = $props();
  const { bus, theme } = untrack(() => ({ ...props }));
  const id = $props.id();
  provideBus(bus, { hydrating: !/^c\d+$/.test(id) });
  const name = useTopic(theme);
</script>

<img alt="" src="/{$name}.svg" />
