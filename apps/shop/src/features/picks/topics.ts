import { defineResource } from '@nidana/resource';
import { fromApi } from '../../api';
import type { Product } from '../../contract';

export const picks = defineResource<Product>('picks.teas', fromApi('picks'));
export const pickList = picks.list();
