import type { ServiceContext, StateTopic } from '@nidana/core';
import { declarationOf, warnerOf } from '@nidana/core/extension';

/** A store's state topic, which carries the store's `key`. */
type Keyed = StateTopic & { readonly '~key'?: string | number };

/** In dev mode, warns if a store has taken over the state of one with the same name and another key. */
export function warnOfSharedState(store: string, state: Keyed, context: ServiceContext): void {
  const warn = warnerOf(context);
  if (!warn) return;
  const first: Keyed = declarationOf(context, state) as StateTopic;
  if (first['~key'] === undefined || first['~key'] === state['~key']) return;
  warn(
    'shared-state',
    `Two stores named "${store}" have different keys, and share one state. Put the id in the name too.`,
  );
}
