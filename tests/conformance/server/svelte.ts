import { render as renderComponent } from 'svelte/server';
import Root from '../drivers/Root.svelte';
import View from '../drivers/View.svelte';

export const render = (bus, view) =>
  renderComponent(Root, { props: { bus, Content: View, content: { view } } }).body;
