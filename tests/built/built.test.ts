import { afterEach, describe, expect, it, vi } from 'vitest';
import { onReset } from '../../packages/core/src/extension/index';
import { createBus, stateTopic } from '../../packages/core/src/index';
import { persist } from '../../packages/persistence/src/index';
import { defineResource, rest } from '../../packages/resource/src/index';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});

function messageOf(mistake) {
  try {
    mistake();
  } catch (error) {
    return error.message;
  }
}

it('gets the built files, where a test imports the source of an entry', () => {
  // The source declares these as functions, and the build makes arrows of them.
  for (const entry of [createBus, onReset, persist, defineResource]) expect(String(entry)).toMatch(/^\(/);
});

describe('what the build marks as being for development', () => {
  const client = rest({ url: '/books' });
  const books = defineResource('books', { client });
  const messages = () => ({
    check: messageOf(() => stateTopic({ name: 'count' })),
    subject: messageOf(() => onReset({}, books.cache, () => {})),
    option: messageOf(() => defineResource('books', { client, staleTime: -1 })),
    advice: messageOf(() => books.item('')),
  });
  const IN_DEVELOPMENT = {
    check: expect.stringContaining('"count" needs an initial value'),
    subject: expect.stringContaining("onReset() needs a service's context"),
    option: expect.stringContaining('must be a number of ms'),
    advice: expect.stringContaining('books.item() takes an id'),
  };

  it('runs in development', () => {
    expect(messages()).toEqual(IN_DEVELOPMENT);
  });

  it('runs where there is no process', () => {
    vi.stubGlobal('process', undefined);
    const found = messages();
    vi.unstubAllGlobals();
    expect(found).toEqual(IN_DEVELOPMENT);
  });

  it('does not run in production, where the other checks still do', () => {
    vi.stubEnv('NODE_ENV', 'production');
    expect(messages()).toMatchObject({
      check: undefined,
      option: undefined,
      advice: '[invalid-argument] books.item() is used wrongly.',
    });
  });
});
