import type { ServiceContext } from '@nidana/core';
import type { Settings } from './options';
import type { watchPage } from './page';
import type { Shelf } from './shelf';

/** What all the sessions in one run of the service share. */
export interface Setup<T> {
  readonly context: ServiceContext;
  readonly settings: Settings<T>;
  readonly shelf: Shelf;
  /** The page's global object as the service started, if there is one. */
  readonly window: EventTarget | undefined;
  readonly pageIs: ReturnType<typeof watchPage>;
  /** False once the topic has turned out to be sensitive, unless that is allowed. */
  readonly mayStore: () => boolean;
  /** Whether the bus started along with this run. */
  readonly startedWithBus: boolean;
}
