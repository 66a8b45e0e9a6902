import { eventTopic, stateTopic } from '@nidana/core';
import { defineResource } from '@nidana/resource';
import { fromApi } from '../../api';
import type { Category, Product } from '../../contract';

export interface Filter {
  readonly text: string;
  readonly category: Category | null;
}

export const products = defineResource<Product>('catalogue.products', fromApi('products'));
export const productList = products.list({}, { scope: 'application' });

export const filterChanged = eventTopic<Partial<Filter>>({ name: 'catalogue.filter-changed' });
export const filter = stateTopic<Filter>({ name: 'catalogue.filter', initial: { text: '', category: null } });

/** The products that pass the filter, best match first, or null until there are products to search. */
export const matches = stateTopic<readonly Product[] | null>({ name: 'catalogue.matches', initial: null });
