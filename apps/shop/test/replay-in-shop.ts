import { replay } from '@nidana/core/testing';
import { RequestError } from '@nidana/resource';
import { services, topologies } from '../src/app';
import { checkoutModule } from '../src/features/checkout/service';
import { stockFeed } from '../src/features/stock/service';

/** Runs a log on all of the shop's topologies, with those that pages load on demand. */
export const replayInShop = (log: string) =>
  replay(log, {
    topologies,
    services: [...services, checkoutModule, stockFeed],
    errorClasses: [RequestError],
  });
