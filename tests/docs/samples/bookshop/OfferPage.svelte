<script lang="ts">
  import { useTopic, useTopology } from '@nidana/svelte';
  import { offer, offerFeed } from './offers';

  useTopology(offerFeed);
  const text = useTopic(offer);
</script>

<h1>{$text}</h1>
