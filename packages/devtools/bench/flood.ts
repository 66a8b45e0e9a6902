// Sends 10,000 messages a second through 2,000 topics in Chromium, and reports how the page holds up in each view.
// npx tsx packages/devtools/bench/flood.ts [seconds for each view]
import { launchBrowser } from '../../../tooling/src/browser';
import { pageOpener } from '../test/page';

const seconds = Number(process.argv[2] ?? 10);

// Each publish is two messages: the event, and the state that it sets.
const FLOOD = `new Promise((resolve) => {
  const start = performance.now();
  const gaps = [];
  let sent = 0;
  let last = start;
  const timer = setInterval(() => {
    for (const due = (performance.now() - start) * 5; sent < due; sent++) {
      app.bus.publish(app.events[sent % 1000], { at: performance.now(), sent });
    }
  }, 4);
  requestAnimationFrame(function frame() {
    const now = performance.now();
    gaps.push(now - last);
    last = now;
    if (now - start < ${seconds * 1000}) return requestAnimationFrame(frame);
    clearInterval(timer);
    gaps.sort((a, b) => a - b);
    resolve({
      'messages/s': Math.round((2000 * sent) / (now - start)),
      'frames/s': Math.round((1000 * gaps.length) / (now - start)),
      'p99 frame ms': Math.round(gaps[Math.floor(gaps.length * 0.99)]),
      'worst frame ms': Math.round(gaps.at(-1)),
    });
  });
})`;

const browser = await launchBrowser();
try {
  const page = await (await pageOpener(browser))();
  const session = await page.context().newCDPSession(page);
  // The thread's own CPU time, which other work on the machine does not add to.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busySeconds = async (): Promise<number> =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  const results: Record<string, object> = {};
  const measure = async (view: string): Promise<void> => {
    const before = await busySeconds();
    const timings = await page.evaluate<object>(FLOOD);
    const busy = Math.round((100 * ((await busySeconds()) - before)) / seconds);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize } = await session.send('Runtime.getHeapUsage');
    results[view] = { ...timings, 'main thread %': busy, 'heap MB': Number((usedSize / 2 ** 20).toFixed(1)) };
  };

  await page.evaluate('void (globalThis.app = createLargeApp(40))');
  await measure('no panel');
  await page.evaluate('void mountDevtools(app.bus)');
  await measure('closed');
  await page.getByRole('button', { name: 'Open Nidana DevTools' }).click();
  await measure('flows');
  await page.locator('.flow > button').last().click();
  await measure('flows, one unfolded');
  await page.getByRole('tab', { name: 'Messages' }).click();
  await page.getByRole('option').last().click();
  await measure('messages');
  await page.getByRole('tab', { name: 'Topics' }).click();
  await page.getByRole('option').first().click();
  await measure('topics');
  await page.getByRole('tab', { name: 'Graph' }).click();
  await page.getByLabel('Show').selectOption(':feature-7');
  await measure('graph');
  await page.getByRole('tab', { name: 'Messages' }).click();
  await measure('messages again');
  console.table(results);
} finally {
  await browser.close();
}
