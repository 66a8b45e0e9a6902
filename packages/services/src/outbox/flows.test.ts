import { appErrors, stateTopic } from '@nidana/core';
import { describe, expect, it } from 'vitest';
import { openPage, tracked } from '../../test/outbox-rig';

const user = stateTopic({ name: 'auth.user', initial: 'ann' });

describe.each([{}, { user }])('the flow of the newest event in a batch', (options) => {
  it('has the count after the send', async () => {
    const { bus, box, track, connect } = openPage(options);
    await track(1, 2);
    await connect();
    await track(3);
    const [first, second, third] = bus.envelopes(tracked).map(({ correlationId }) => correlationId);
    expect(bus.envelopes(box.pending).map(({ payload, correlationId }) => [payload, correlationId])).toEqual([
      [1, first],
      [2, second],
      [0, second],
      [1, third],
      [0, third],
    ]);
  });

  it.each([400, 500])('is named in the report of status %i', async (status) => {
    const { bus, track, connect } = openPage({ ...options, send: () => ({ status }) });
    await track(1, 2);
    await connect();
    expect(bus.values(appErrors)).toMatchObject([{ correlationId: bus.envelopes(tracked)[1].correlationId }]);
  });
});
