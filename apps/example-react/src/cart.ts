import { topology } from '@nidana/core';
import { cart, type Tea, teaAdded } from './topics';

function addTea(teas: Tea[], tea: Tea): Tea[] {
  return [...teas, tea];
}

export const cartOwner = topology('cart', ({ read, reduceInto }) => {
  reduceInto(cart, read(teaAdded), addTea);
});
