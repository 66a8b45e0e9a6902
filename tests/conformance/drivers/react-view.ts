import {
  useBus,
  usePublisher,
  useRequest,
  useTopic,
  useTopicEvent,
  useTopology,
  useView,
} from '@nidana/react';
import { createElement as h, memo, useCallback, useLayoutEffect, useRef } from 'react';
import { imageOf, perView, summaryOf, textOf } from './driver';

// A view never changes, so its hooks are the same in each render.
export const componentOf = perView((view) =>
  memo(({ arg }) => {
    const { on, scope, topic, select, mounted } = view;
    const bus = useBus();
    const other = view.other && useTopic(view.other);
    if (on) useTopicEvent(on.topic(arg, other), (value) => on.handler(value, arg));
    if (scope) useTopology(scope(arg, other), { grace: view.grace });
    const parts = view.requests
      ? useRequest(view.requests(arg))
      : view.holds && useView(view.holds(arg), view.holdOptions);
    const send = parts?.send;
    const value = parts
      ? summaryOf(parts, (part) => part)
      : topic && useTopic(topic(arg, other), select && ((value) => select(value, arg, other)), view.equals);
    const publish = view.publishes && usePublisher(view.publishes, view.source);
    const latest = useRef();
    latest.current = value;
    const tools = { bus, publish, send, reset: parts?.reset, read: () => latest.current };
    if (mounted) useLayoutEffect(() => void mounted(tools), [bus, publish]);
    if (view.leaving) useLayoutEffect(() => () => void view.leaving(tools), []);
    view.watch?.(value, other);
    // StrictMode attaches a ref twice, and only the first time is like production.
    const attachedFor = useRef(null);
    const ref = useCallback(
      (node) => {
        if (!node || attachedFor.current === arg) return;
        if (attachedFor.current === null) view.created?.(tools);
        attachedFor.current = arg;
        view.argChanged?.(tools, arg);
      },
      [arg],
    );
    const children = view
      .children?.(value, arg)
      .map(({ view, arg }) => h(componentOf(view), { key: arg, arg }));
    return h(
      'div',
      { ref, onClick: send && (() => send('click')) },
      textOf(view, value, arg),
      view.image && h('img', { src: imageOf(value) }),
      children,
    );
  }),
);
