import { eventTopic, stateTopic } from '@nidana/core';

export const DISHES = ['Ramen', 'Tacos', 'Falafel'];

export interface Share {
  dish: string;
  percent: number;
}

export const voted = eventTopic<string>({ name: 'poll.voted' });
export const votes = stateTopic<string[]>({ name: 'poll.votes', initial: [] });

export const shares = stateTopic<Share[]>({ name: 'results.shares', initial: [] });
