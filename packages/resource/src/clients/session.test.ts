import { expect, it } from 'vitest';
import { rest } from '..';
import { fetchBehindGateway } from '../../test/recipes/session';
import { contextWith, serve, STAND_IN } from '../../test/scripted-server';

it.each([
  'Your session has expired. Please sign in.',
  'Session expired',
  'The session timed out, please log in again',
  'Your session is invalid.\nLogin again to continue.',
  'Sign in',
  'Login required',
  'Please sign in to continue.',
  'Unauthorized',
])('a write that is answered 200 %j fails with the kind `authorization`', async (text) => {
  const server = await serve({ text }, { json: { message: text } }, { json: { error: text } });
  const client = rest({ url: server.url });
  const failure = { kind: 'authorization', status: 200, message: expect.stringContaining(text) };
  await expect(client.create({}, contextWith())).rejects.toMatchObject(failure);
  await expect(client.update(7, {}, contextWith())).rejects.toMatchObject(failure);
  await expect(client.delete(7, contextWith())).rejects.toMatchObject(failure);
});

it.each([
  'Password changed. Please sign in again.',
  'Password changed. Your session has expired, so please sign in.',
  'Session created.',
  'Session ended.',
  'Session expired successfully.',
  'Session invalidated. Please sign in again.',
  'Login saved.',
])('a write that is answered 200 %j is saved', async (text) => {
  const server = await serve({ text });
  expect(await rest({ url: server.url }).create({}, contextWith())).toBe(STAND_IN);
});

it('another refusal with 200 is no matter of authorization', async () => {
  const server = await serve({ json: { error: 'The title is taken' } });
  await expect(rest({ url: server.url }).create({}, contextWith())).rejects.toMatchObject({
    kind: 'unknown',
  });
});

it('the recipe for a gateway gives its sign-in page the kind `authorization`, and passes on the rest', async () => {
  const page = { text: '<html>Sign in</html>', headers: { 'content-type': 'text/html; charset=utf-8' } };
  const server = await serve(page, page, { ...page, status: 502 }, { json: { id: 7 } });
  const client = rest({ url: server.url, fetch: fetchBehindGateway });
  await expect(client.list({}, contextWith())).rejects.toMatchObject({ kind: 'authorization' });
  await expect(client.create({}, contextWith())).rejects.toMatchObject({ kind: 'authorization' });
  await expect(client.get(7, contextWith())).rejects.toMatchObject({ kind: 'network' });
  expect(await client.get(7, contextWith())).toEqual({ id: 7 });
});
