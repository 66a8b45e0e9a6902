import { stateTopic, tableTopic } from '@nidana/core';
import type { StockLevel } from '../../contract';

/** By lot number. Ephemeral, so the rows are forgotten when the page is left. */
export const stock = tableTopic<string, StockLevel>({ name: 'stock.lots', ephemeral: true });
export const unitsInStock = stateTopic({ name: 'stock.units', initial: 0, ephemeral: true });
