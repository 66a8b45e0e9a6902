import { render as renderComponent } from 'svelte/server';
import Page from './Page.svelte';

export async function render(bus, pause) {
  const { body } = await renderComponent(Page, { props: { bus, pause } });
  return `<div id="app">${body}</div>`;
}
