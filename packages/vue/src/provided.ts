import type { Bus } from '@nidana/core';
import type { WaitingScopes } from '@nidana/core/binding';

/** What the plugin shares with the composables, which may come from another copy of this package. */
export interface Provided {
  readonly bus: Bus;
  readonly waiting: WaitingScopes;
}

/** The key of what the plugin provides, and of a component's gates. Every copy of this package has the same. */
export const KEY: unique symbol = /* @__PURE__ */ Symbol.for('nidana');
