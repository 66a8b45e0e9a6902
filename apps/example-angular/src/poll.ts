import { topology } from '@nidana/core';
import { voted, votes } from './topics';

function addVote(cast: string[], dish: string): string[] {
  return [...cast, dish];
}

export const poll = topology('poll', ({ read, reduceInto }) => {
  reduceInto(votes, read(voted), addVote);
});
