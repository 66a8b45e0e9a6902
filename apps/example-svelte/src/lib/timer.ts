import { topology } from '@nidana/core';
import { minutesAdded, secondsLeft, ticked } from './topics';

function addMinutes(seconds: number, minutes: number): number {
  return seconds + minutes * 60;
}

function countDown(seconds: number): number {
  return Math.max(0, seconds - 1);
}

export const timer = topology('timer', ({ read, reduceInto }) => {
  reduceInto(secondsLeft, read(minutesAdded), addMinutes);
  reduceInto(secondsLeft, read(ticked), countDown);
});
