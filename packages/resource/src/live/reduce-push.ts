import type { Draft } from '../cache/draft';
import type { Fact } from '../cache/facts';
import type { Fields } from '../entity';
import { mayMatch } from '../query';
import { isTemporaryId } from '../temporary-id';
import { listsIn } from './lists';
import { withFields } from './push';

function addCreated(draft: Draft, key: string, entity: Fields): void {
  for (const [list, query] of listsIn(draft.cache)) {
    const ids = draft.cache.entries.get(list)!.result?.ids;
    // The row of a provisional create may be this very entity. A list that has one is fetched again in any case.
    if (ids && mayMatch(query, entity) && !ids.includes(key) && !ids.some(isTemporaryId))
      draft.swapId(list, undefined, key);
  }
  draft.putEntity(entity);
}

/** Folds a push into the confirmed data, so that unanswered writes stay on top of it. Other facts are left alone. */
export function reducePush(draft: Draft, fact: Fact): void {
  if (fact.type !== 'pushed') return;
  for (const item of fact.items) {
    const key = draft.settings.keyOf(item);
    const cached = draft.cache.entities.get(key);
    if (fact.kind === 'deleted') draft.retire(key);
    else if (fact.kind === 'created') addCreated(draft, key, withFields(draft.settings, cached, item));
    else if (cached) draft.putEntity(withFields(draft.settings, cached, item));
  }
}
