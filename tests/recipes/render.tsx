import { BusProvider } from '@nidana/react';
import { act, Profiler } from 'react';
import { createRoot } from 'react-dom/client';
import { onTestFinished, vi } from 'vitest';

/** Renders components side by side on a bus, and notes the name of each one that renders again. */
export async function render(bus, components) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const updates = new Set();
  const children = Object.entries(components).map(([name, Component]) => (
    <Profiler key={name} id={name} onRender={() => updates.add(name)}>
      <Component />
    </Profiler>
  ));
  await act(async () => root.render(<BusProvider bus={bus}>{children}</BusProvider>));
  onTestFinished(async () => {
    await act(async () => root.unmount());
    container.remove();
    bus.shutdown();
    vi.unstubAllGlobals();
  });

  return {
    find: (selector) => container.querySelector(selector),
    texts: (selector) => [...container.querySelectorAll(selector)].map((node) => node.textContent.trim()),
    /** Runs a step, and resolves to the components that it made render. */
    async step(action) {
      updates.clear();
      await act(async () => {
        await action();
        await bus.flush();
      });
      return [...updates].sort();
    },
  };
}

/** Sets a field's value as typing would. React ignores a plain assignment. */
export function enter(field, value) {
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, value);
  field.dispatchEvent(new Event(field.tagName === 'SELECT' ? 'change' : 'input', { bubbles: true }));
}
