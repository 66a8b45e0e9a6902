<script>
  import { usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/svelte';
  import { added } from '../contract';
  import { offer, offers } from '../offers';

  useTopology(offers);
  let heard = $state(0);
  useTopicEvent(added, (amount) => (heard = amount));
  const text = useTopic(offer);
  const add = usePublisher(added);
</script>

<button onclick={() => add(5)}>{$text}, heard {heard}</button>
