<script>
  import {
    useBus,
    usePublisher,
    useRequest,
    useTopic,
    useTopicEvent,
    useTopology,
    useView,
  } from '@nidana/svelte';
  import { onDestroy, onMount, untrack } from 'svelte';
  import { derived, get } from 'svelte/store';
  import { imageOf, summaryOf, textOf } from './driver';
  import View from './View.svelte';

  const { arg, ...props } = $props();
  const view = untrack(() => props.view);
  const { on, scope, topic, select } = view;
  const bus = useBus();
  const other = view.other && useTopic(view.other);
  if (on)
    useTopicEvent(
      () => on.topic(arg, $other),
      (value) => on.handler(value, arg),
    );
  if (scope) useTopology(() => scope(arg, $other), { grace: view.grace });
  const parts = view.requests
    ? useRequest(() => view.requests(arg))
    : view.holds && useView(() => view.holds(arg), view.holdOptions);
  const { send, reset, ...stores } = parts ?? {};
  const value = parts
    ? derived(Object.values(stores), () => summaryOf(parts, get))
    : topic &&
      useTopic(() => topic(arg, $other), select && ((value) => select(value, arg, $other)), view.equals);
  const publish = view.publishes && usePublisher(view.publishes, view.source);
  const cached = $derived($value);
  const tools = { bus, publish, send, reset, read: () => cached };
  view.created?.(tools);
  if (view.argChanged) $effect.pre(() => view.argChanged(tools, arg));
  if (view.watch) onDestroy(derived([value, other], (both) => view.watch(...both)).subscribe(() => {}));
  onMount(() => void view.mounted?.(tools));
  if (view.leaving) onDestroy(() => view.leaving({ ...tools, read: () => $value }));
</script>

<div role="presentation" onclick={send && (() => send('click'))}>
  {textOf(view, $value, arg)}{#if view.image}<img
      alt=""
      src={imageOf($value)}
    />{/if}{#each view.children?.($value, arg) ?? [] as child (child.arg)}{@const { view, arg } = child}<View
      {view}
      {arg}
    />{/each}
</div>
