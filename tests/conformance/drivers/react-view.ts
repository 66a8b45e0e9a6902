import { useBus, usePublisher, useTopic, useTopicEvent, useTopology } from '@nidana/react';
import { createElement as h, memo, useLayoutEffect } from 'react';
import { perView, textOf } from './driver';

// A view never changes, so its hooks are the same in each render.
export const componentOf = perView((view) =>
  memo(({ arg }) => {
    const { on, scope, topic, select, mounted } = view;
    const bus = useBus();
    if (on) useTopicEvent(on.topic(arg), (value) => on.handler(value, arg));
    if (scope) useTopology(scope(arg), { grace: view.grace });
    const value = topic && useTopic(topic(arg), select && ((value) => select(value, arg)), view.equals);
    const publish = view.publishes && usePublisher(view.publishes, view.source);
    if (mounted) useLayoutEffect(() => void mounted({ bus, publish }), [bus, publish]);
    const children = view
      .children?.(value, arg)
      .map(({ view, arg }) => h(componentOf(view), { key: arg, arg }));
    return h('div', null, textOf(view, value, arg), children);
  }),
);
