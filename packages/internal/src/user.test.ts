import { expect, it, vi } from 'vitest';
import { readUser } from './user';

it.each(['ada', '0', 0, -1, 7, null, undefined])('takes %j as it is', (value) => {
  const onInvalid = vi.fn();
  expect(readUser(value, '`user`', onInvalid)).toBe(value);
  expect(onInvalid).not.toHaveBeenCalled();
});

it.each([
  ['', 'an empty string'],
  [NaN, 'NaN'],
  [{ id: 'ada' }, 'a value of type object'],
  [false, 'a value of type boolean'],
])('reports %j and counts it as unknown', (value, found) => {
  const onInvalid = vi.fn();
  expect(readUser(value, '`user`', onInvalid)).toBeUndefined();
  const [[error]] = onInvalid.mock.calls;
  expect(error.code).toBe('invalid-argument');
  expect(error.message).toContain(`\`user\` holds ${found}, so`);
  expect(error.message).not.toContain('ada');
});
