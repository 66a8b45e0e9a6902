// @vitest-environment jsdom
import { createTestBus } from '@nidana/core/testing';
import { describe, expect, it, vi } from 'vitest';
import { enter, render } from '../render';
import { Footer, NewTodo, TodoList } from './components';
import { loggedOut, todos } from './todos';

const stored = [
  { id: '1', text: 'Buy tea', done: false },
  { id: '2', text: '<b>Pay</b> rent', done: true },
];

async function open() {
  const answers = [];
  vi.stubGlobal('fetch', () => new Promise((resolve) => answers.push(resolve)));
  const bus = createTestBus({ services: [todos.service] });
  const page = await render(bus, { NewTodo, TodoList, Footer });
  const answer = (status = 200) =>
    page.step(() =>
      answers.shift()({ ok: status === 200, status, json: async () => structuredClone(stored) }),
    );
  return { ...page, bus, answer };
}

describe('the to-do list', () => {
  it('loads, adds, ticks and clears', async () => {
    const { answer, find, step, texts } = await open();
    expect(texts('p')).toEqual(['Loading…']);
    await answer();
    expect(texts('label')).toEqual(['Buy tea', '<b>Pay</b> rent']);
    await step(() => {
      enter(find('[name=text]'), 'Walk');
      find('form').requestSubmit();
    });
    expect(texts('footer')).toEqual(['2 left Clear done']);
    await step(() => find('[type=checkbox]').click());
    await step(() => find('footer button').click());
    expect([texts('label'), texts('footer')]).toEqual([['Walk'], ['1 left Clear done']]);
  });

  it('renders a component only when its own getter changes', async () => {
    const { answer, find, step } = await open();
    await answer();
    const clearDone = () => find('footer button').click();
    expect(await step(clearDone)).toEqual(['TodoList']);
    expect(await step(clearDone)).toEqual([]);
    expect(await step(() => find('[type=checkbox]').click())).toEqual(['Footer', 'TodoList']);
  });

  it('shows a failure, and tries again', async () => {
    const { answer, find, step, texts } = await open();
    await answer(503);
    expect(find('button').textContent).toBe('The list could not be loaded (503). Try again');
    await step(() => find('button').click());
    await answer();
    expect(texts('label')).toHaveLength(2);
  });

  it('empties at logout, and a response on its way changes nothing', async () => {
    const { answer, bus, step, texts } = await open();
    await answer();
    await step(() => bus.publish(todos.actions.load));
    await step(() => bus.publish(loggedOut));
    expect(await answer()).toEqual([]);
    expect([texts('label'), texts('p')]).toEqual([[], []]);
  });
});
