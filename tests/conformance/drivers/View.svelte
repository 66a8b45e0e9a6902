<script>
  import { useBus, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/svelte';
  import { onMount, untrack } from 'svelte';
  import { textOf } from './driver';
  import View from './View.svelte';

  const { arg, ...props } = $props();
  const view = untrack(() => props.view);
  const { on, scope, topic, select } = view;
  const bus = useBus();
  if (on)
    useTopicEvent(
      () => on.topic(arg),
      (value) => on.handler(value, arg),
    );
  if (scope) useTopology(() => scope(arg), { grace: view.grace });
  const value = topic && useTopic(() => topic(arg), select && ((value) => select(value, arg)), view.equals);
  const publish = view.publishes && usePublisher(view.publishes, view.source);
  onMount(() => void view.mounted?.({ bus, publish }));
</script>

<div>
  {textOf(view, $value, arg)}{#each view.children?.($value, arg) ?? [] as child (child.arg)}{@const {
      view,
      arg,
    } = child}<View {view} {arg} />{/each}
</div>
