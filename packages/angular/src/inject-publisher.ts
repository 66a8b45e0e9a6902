import { untracked } from '@angular/core';
import type { EventTopic, ReplayTopic } from '@nidana/core';
import { type MaybeGetter, publishTo, toValue } from '@nidana/core/binding';
import { injectBus } from './bus';
import { injectInScope } from './late-scopes';

/**
 * A function that publishes to a topic. An effect that calls it depends on no further signal. `source` names the
 * publisher in logs and DevTools.
 */
export function injectPublisher<T>(
  topic: MaybeGetter<EventTopic<T> | ReplayTopic<T>>,
  source = 'angular',
): (value: T) => void {
  const publish = publishTo<T>(injectBus(), source);
  const inScope = injectInScope();
  return (value) =>
    untracked(() =>
      inScope(
        () => toValue(topic),
        (target) => publish(target, value),
      ),
    );
}
