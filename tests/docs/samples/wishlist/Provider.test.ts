// @vitest-environment jsdom
import { service } from '@nidana/core';
import { usePublisher, useTopic, useTopology } from '@nidana/react';
import { act, createElement, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { services } from './parts';
import { Provider } from './Provider';
import { snapshotOf } from './snapshot';
import { toggled, wishlist } from './topics';

vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);

const pageScope = service('page', { scope: 'page' }, () => undefined);

function Page() {
  useTopology(pageScope);
  const toggle = usePublisher(toggled);
  return createElement('button', { onClick: () => toggle('cup') }, useTopic(wishlist).join());
}

const app = (items) =>
  createElement(
    StrictMode,
    null,
    createElement(Provider, { snapshot: snapshotOf(items) }, createElement(Page)),
  );

test('the provider starts nothing on the server, and one bus for each snapshot in the browser', async () => {
  const history = [];
  services.push(service('probe', {}, () => (history.push('start'), () => history.push('stop'))));
  onTestFinished(() => void services.pop());

  const container = document.body.appendChild(document.createElement('div'));
  expect(renderToString(app(['jam']))).toBe('<button>jam</button>');
  container.innerHTML = renderToString(app(['tea']));
  expect(history).toEqual([]);

  const onRecoverableError = vi.fn();
  const root = await act(() => hydrateRoot(container, app(['tea']), { onRecoverableError }));
  await act(() => container.querySelector('button').click());
  await act(() => root.render(app(['tea'])));
  expect([container.textContent, history]).toEqual(['tea,cup', ['start']]);

  await act(() => root.render(app(['jam'])));
  expect(container.textContent).toBe('jam');
  await act(() => root.unmount());
  expect(history).toEqual(['start', 'stop', 'start', 'stop']);
  expect(onRecoverableError).not.toHaveBeenCalled();
});
