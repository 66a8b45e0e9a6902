<script lang="ts">
  import type { Bus } from '@nidana/core';
  import { provideBus } from '@nidana/svelte';
  import { type Snippet, untrack } from 'svelte';

  const { bus, children }: { bus: Bus; children: Snippet } = $props();
  provideBus(untrack(() => bus));
</script>

{@render children()}
