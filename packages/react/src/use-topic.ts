import type { StateTopic } from '@nidana/core';
import {
  type Equals,
  nextSelection,
  readTopic,
  type RetainedTopic,
  type Selected,
  subscribeToValue,
  type ValueOf,
} from '@nidana/core/binding';
import { useCallback, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { useBus } from './provider';
import { useLayout } from './use-layout';

/** A state topic's value, or a replay topic's buffer. */
export function useTopic<K extends RetainedTopic>(
  topic: K,
  select?: undefined,
  equals?: Equals<ValueOf<K>>,
): ValueOf<K>;
/** A part of a topic. The component renders again only when that part changes, by content unless `equals` is given. */
export function useTopic<K extends RetainedTopic, S>(
  topic: K,
  select: (value: ValueOf<K>) => S,
  equals?: Equals<S>,
): S;
export function useTopic(
  declared: RetainedTopic,
  select?: (value: unknown) => unknown,
  equals?: Equals<unknown>,
): unknown {
  const bus = useBus();
  // The first declaration of a name is kept. An ephemeral topic that nothing uses yet has an initial value for each
  // declaration, so one that is made in each render would never give a stable snapshot.
  const topic = useMemo(() => declared, [declared?.name]);
  const subscribe = useCallback(
    (notify: () => void) => {
      const unsubscribe = subscribeToValue(bus, topic, notify);
      // StrictMode unsubscribes and subscribes again, and the bus would forget the value in between.
      return topic.ephemeral ? () => void Promise.resolve().then(unsubscribe) : unsubscribe;
    },
    [bus, topic],
  );
  const committed = useRef<Selected>(undefined);
  // Each selector has its own memory, so a render that is abandoned cannot disturb the one on screen.
  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    let input: unknown;
    let selection: Selected | undefined;
    const pick = (value: unknown): Selected => {
      if (!selection || !Object.is(input, value))
        selection = nextSelection(value, selection ?? committed.current, select, equals);
      input = value;
      return selection;
    };
    return [() => pick(readTopic(bus, topic)), () => pick(bus.getServerValue(topic as StateTopic))];
  }, [bus, topic, select, equals]);
  const selection = useSyncExternalStore(subscribe, getSnapshot, getServerSnapshot);

  // React subscribes after paint, which is too late for what a scope of this very commit has written.
  const [, renderAgain] = useState<object>();
  useLayout(() => {
    committed.current = selection;
    try {
      if (getSnapshot() === selection) return;
    } catch {
      // The render throws it again, unless the parent removes this component first.
    }
    renderAgain({});
  });
  return selection.value;
}
