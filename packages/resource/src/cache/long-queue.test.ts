import { expect, it } from 'vitest';
import { startArticles } from '../../test/articles';

it('a long queue shows each answer under the writes that wait, and undoes one that fails', async () => {
  const { api, articles, bus, settle } = startArticles({ refetch: false });
  const view = articles.list();
  bus.acquire(view);
  await settle();
  const shown = () => bus.getCurrentValue(view.state).data[0];
  const first = shown();
  api.asked.length = 0;
  api.slow = true;
  for (let count = 0; count < 40; count++) bus.publish(articles.writes.like, { slug: first.slug, by: 1 });

  let failures = 0;
  for (let turn = 1; turn <= 40; turn++) {
    await settle();
    const [asked] = api.asked.splice(0);
    if (turn % 7 === 0) {
      failures++;
      asked.fail(409);
    } else asked.answer({ ...first, likes: first.likes + turn - failures, version: turn });
    await settle();
    const version = turn % 7 === 0 ? turn - 1 : turn;
    expect(shown()).toEqual({ ...first, likes: first.likes + 40 - failures, version });
  }
  bus.shutdown();
});

it('a long queue of updates that all fail shows, after each, just the ones that wait', async () => {
  const { api, articles, bus, settle } = startArticles({ refetch: false });
  const view = articles.list();
  bus.acquire(view);
  await settle();
  const shown = () => bus.getCurrentValue(view.state).data[0];
  const first = shown();
  api.asked.length = 0;
  api.slow = true;
  const waiting = Array.from({ length: 40 }, (_, index) =>
    index % 9 === 3 ? { [`only${index}`]: true } : { likes: index + 100 },
  );
  for (const changes of waiting) bus.publish(articles.update, { slug: first.slug, ...changes });

  while (waiting.shift()) {
    await settle();
    api.asked.shift().fail(409);
    await settle();
    expect(shown()).toEqual(Object.assign({ ...first }, ...waiting));
  }
  bus.shutdown();
});
