import { useBus, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/vue';
import { defineComponent, h, onMounted } from 'vue';
import { perView, textOf } from './driver';

export const componentOf = perView((view) =>
  defineComponent({
    props: ['arg'],
    setup(props) {
      const { on, scope, topic, select } = view;
      const bus = useBus();
      if (on)
        useTopicEvent(
          () => on.topic(props.arg),
          (value) => on.handler(value, props.arg),
        );
      if (scope) useTopology(() => scope(props.arg), { grace: view.grace });
      const value =
        topic &&
        useTopic(() => topic(props.arg), select && ((value) => select(value, props.arg)), view.equals);
      const publish = view.publishes && usePublisher(view.publishes, view.source);
      onMounted(() => view.mounted?.({ bus, publish }));
      return () => {
        const children = view.children?.(value?.value, props.arg) ?? [];
        const text = textOf(view, value?.value, props.arg);
        return h('div', [text, children.map(({ view, arg }) => h(componentOf(view), { key: arg, arg }))]);
      };
    },
  }),
);
