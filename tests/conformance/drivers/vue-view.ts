import { useBus, usePublisher, useRequest, useTopic, useTopicEvent, useTopology, useView } from '@nidana/vue';
import { computed, defineComponent, h, onBeforeUnmount, onMounted, watch } from 'vue';
import { imageOf, perView, summaryOf, textOf } from './driver';

export const componentOf = perView((view) =>
  defineComponent({
    props: ['arg'],
    setup(props) {
      const { on, scope, topic, select } = view;
      const bus = useBus();
      const other = view.other && useTopic(view.other);
      if (on)
        useTopicEvent(
          () => on.topic(props.arg, other?.value),
          (value) => on.handler(value, props.arg),
        );
      if (scope) useTopology(() => scope(props.arg, other?.value), { grace: view.grace });
      const parts = view.requests
        ? useRequest(() => view.requests(props.arg))
        : view.holds && useView(() => view.holds(props.arg), view.holdOptions);
      const send = parts?.send;
      const value = parts
        ? computed(() => summaryOf(parts, (part) => part.value))
        : topic &&
          useTopic(
            () => topic(props.arg, other?.value),
            select && ((value) => select(value, props.arg, other?.value)),
            view.equals,
          );
      const publish = view.publishes && usePublisher(view.publishes, view.source);
      const [cached, cachedOther] = [value, other].map((source) => computed(() => source.value));
      const tools = { bus, publish, send, reset: parts?.reset, read: () => cached.value };
      view.created?.(tools);
      if (view.argChanged)
        watch(
          () => props.arg,
          (arg) => view.argChanged(tools, arg),
          { immediate: true },
        );
      if (view.watch) watch([cached, cachedOther], (both) => view.watch(...both), { flush: 'sync' });
      onMounted(() => view.mounted?.(tools));
      onBeforeUnmount(() => view.leaving?.(tools));
      return () => {
        const children = view.children?.(value?.value, props.arg) ?? [];
        const text = textOf(view, value?.value, props.arg);
        const image = view.image ? [h('img', { src: imageOf(value.value) })] : [];
        return h('div', { onClick: send && (() => send('click')) }, [
          text,
          ...image,
          children.map(({ view, arg }) => h(componentOf(view), { key: arg, arg })),
        ]);
      };
    },
  }),
);
