import { defineResource } from '@nidana/resource';
import { fromApi } from '../../api';
import type { Rewards } from '../../contract';
import { orderPlaced } from '../orders/topics';

export const rewards = defineResource<Rewards>('rewards.points', {
  ...fromApi('rewards'),
  refetchOn: [orderPlaced],
});
export const myRewards = rewards.list();
