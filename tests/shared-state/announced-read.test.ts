import { stateTopic } from '@nidana/core';
import { createTestBus } from '@nidana/core/testing';
import { persist } from '@nidana/persistence';
import { expect, it } from 'vitest';
import { MemoryStorage, SlowStorage } from '../../tooling/src/fake-storage';
import { fakeTabs } from '../../tooling/src/fake-tabs';

it('tells its own page what was stored, without the changes made since to other fields', async () => {
  const settings = stateTopic({ name: 'settings', initial: { theme: 'light', search: '' } });
  const [tabs, memory, heard] = [fakeTabs(), new MemoryStorage(), []];
  const open = (storage) =>
    tabs.open(() => createTestBus({ services: [persist(settings, { storage, pick: ['theme'] })] }));
  const { app: earlier } = open(memory);
  earlier.set(settings, { theme: 'dark', search: '' });
  earlier.shutdown();

  const storage = new SlowStorage(memory, true);
  const { page, app } = open(storage);
  page.addEventListener('nidana:read:settings', ({ detail }) => heard.push(detail));
  app.set(settings, { theme: 'light', search: 'tea' });
  tabs.open(() => storage.resume());
  await app.flush();
  expect(heard).toEqual([{ value: { theme: 'dark', search: '' } }]);
});
