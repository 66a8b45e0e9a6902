import { service } from '@nidana/core';
import { stockWanted } from '../live/topics';
import { stockTopology } from './topology';

/** Keeps the stock up to date for as long as a page holds it. */
export const stockFeed = service(
  'stock.feed',
  { scope: 'page', writes: [stockWanted], topologies: [stockTopology] },
  ({ publish }) => {
    publish(stockWanted, true);
    return () => publish(stockWanted, false);
  },
);
