import { type Table, topology } from '@nidana/core';
import type { StockLevel } from '../../contract';
import { stockChanged } from '../live/topics';
import { stock, unitsInStock } from './topics';

type Lots = Table<string, StockLevel>;

export function putLevels(lots: Lots, levels: readonly StockLevel[]): Lots {
  return levels.reduce((all, level) => all.set(level.lot, level), lots);
}

const unitsOf = ({ units }: StockLevel): number => units;

export function sumUnits(lots: Lots): number {
  return lots.sum(unitsOf);
}

export const stockTopology = topology('stock', { scope: 'page' }, ({ read, write, reduceInto }) => {
  reduceInto(stock, read(stockChanged), putLevels);
  write(unitsInStock, read(stock).map(sumUnits));
});
