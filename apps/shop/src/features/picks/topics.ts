import { fromApi } from '../../api';
import type { Product } from '../../contract';
import { defineResource } from '../../shell/resource';

export const picks = defineResource<Product>('picks.teas', fromApi('picks'));
export const pickList = picks.list();
