import { type Order, type Profile, totalOf } from '../src/contract';
import { products } from './products';

const DAY = 86_400_000;

export interface Account {
  readonly username: string;
  readonly password: string;
  profile: Profile;
  /** Newest first. */
  orders: Order[];
  /** By id, in order of arrival, so an event that is sent again counts once. */
  readonly analytics: Map<string, unknown>;
}

function pastOrder(address: Profile, index: number): Order {
  const lines = [
    { product: products[(index * 4) % products.length]!, quantity: 1 + (index % 2) },
    { product: products[(index * 4 + 6) % products.length]!, quantity: 1 },
  ];
  return {
    id: String(1007 - index),
    lines,
    address,
    delivery: 'standard',
    total: totalOf(lines, 'standard'),
    status: 'delivered',
    placedAt: new Date(Date.now() - (9 + index * 23) * DAY).toISOString(),
  };
}

function account(profile: Profile, orderCount: number): [string, Account] {
  const orders = Array.from({ length: orderCount }, (_, index) => pastOrder(profile, index));
  return [profile.id, { username: profile.id, password: 'tea-time', profile, orders, analytics: new Map() }];
}

/** The two demo accounts: one with a history, one new. */
export function createAccounts(): Map<string, Account> {
  return new Map([
    account(
      { id: 'demo', name: 'Demo', street: '1 Example Street', city: 'Sampleton', postcode: '12345' },
      7,
    ),
    account({ id: 'guest', name: 'Guest', street: '', city: '', postcode: '' }, 0),
  ]);
}
