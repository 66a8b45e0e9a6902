// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { app, bus, loggedOut } from './front-page';

test("the README's button adds to the total, and a logout empties it", () => {
  render(app);
  const button = screen.getByRole('button');
  expect(button.textContent).toBe('Add tea (total: €0)');

  fireEvent.click(button);
  fireEvent.click(button);
  expect(button.textContent).toBe('Add tea (total: €8)');

  act(() => bus.publish(loggedOut));
  expect(button.textContent).toBe('Add tea (total: €0)');
});
