import type { Topic } from '@nidana/core';
import type { Draft } from '../cache/draft';
import type { Fact } from '../cache/facts';
import type { Settings } from '../options';
import type { Reader } from '../service/reader';
import type { Shell } from '../service/shell';
import type { Writer } from '../service/writer';
import type { Topics } from '../topics';
import type { Pushes } from './push-types';

/** The `live` option as a resource sees it. It carries the code, so that an app without pushes ships none of it. */
export interface Feed extends Pushes<never, never, never> {
  /** What the resource's service has to read. Throws if the feed does not suit the resource. */
  readonly reads: (settings: Settings, topics: Topics) => readonly Topic[];
  /** Listens for pushes until the service stops. */
  readonly run: (shell: Shell, topics: Topics, reader: Reader, writer: Writer) => void;
  /** Folds the facts that `run` publishes into the cache. */
  readonly reduce: (draft: Draft, fact: Fact) => void;
}
