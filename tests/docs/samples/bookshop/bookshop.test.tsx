// @vitest-environment jsdom
import './angular-setup';
import '@testing-library/svelte/vitest';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { provideNidana } from '@nidana/angular';
import { createTestBus } from '@nidana/core/testing';
import { BusProvider } from '@nidana/react';
import { createNidanaPlugin } from '@nidana/vue';
import { fireEvent, screen } from '@testing-library/dom';
import * as react from '@testing-library/react';
import * as svelte from '@testing-library/svelte';
import { mount } from '@vue/test-utils';
import { afterEach, describe, expect, test, vi } from 'vitest';
import App from './App.svelte';
import { books } from './books';
import { cartTopology } from './cart';
import { routes } from './offer-page';
import { orderService } from './orders';
import { stubServer } from './server';
import WithBus from './WithBus.svelte';

// An eager glob would import Angular's packages before its compiler.
const loaders = import.meta.glob(['./[A-Z]*.{tsx,vue,svelte}', './*-{button,list}.ts', '!./*.test.*']);
const modules = {};
for (const [path, load] of Object.entries(loaders)) modules[path] = await load();

/** Each shows one of the manual's components, and gives a way to change its genre and one to remove it. */
const frameworks = {
  React(bus, name, props) {
    const Component = modules[`./${name}.tsx`][name];
    const wrapper = ({ children }) => <BusProvider bus={bus}>{children}</BusProvider>;
    const { rerender, unmount } = react.render(<Component {...props} />, { wrapper });
    return { setGenre: (genre) => rerender(<Component genre={genre} />), unmount };
  },
  Vue(bus, name, props) {
    const global = { plugins: [createNidanaPlugin(bus)] };
    const shown = mount(modules[`./${name}.vue`].default, { props, global, attachTo: document.body });
    return { setGenre: (genre) => shown.setProps({ genre }), unmount: () => shown.unmount() };
  },
  Svelte(bus, name, props) {
    const options = { wrapper: WithBus, wrapperProps: { bus } };
    const { rerender, unmount } = svelte.render(modules[`./${name}.svelte`].default, props, options);
    return { setGenre: (genre) => rerender({ genre }), unmount };
  },
  async Angular(bus, name, props) {
    const router = provideRouter([...routes, { path: '**', children: [] }]);
    TestBed.configureTestingModule({ providers: [provideNidana(bus), router] });
    if (name === 'OfferPage') {
      const harness = await RouterTestingHarness.create('/offers');
      return { unmount: () => harness.navigateByUrl('/') };
    }
    TestBed.inject(Router).events.subscribe(({ url }) => url === '/orders/7' && props.onPlaced(7));
    const fixture = TestBed.createComponent(
      Object.values(modules).find((module) => module[name]?.ɵcmp)[name],
    );
    return {
      setGenre: (genre) => fixture.componentInstance.genre.set(genre),
      unmount: () => fixture.destroy(),
    };
  },
};

const patiently = { timeout: 30_000 };
const find = (text) => screen.findByText(text, {}, patiently);

afterEach(() => document.body.replaceChildren());

describe.each(Object.entries(frameworks))('the bookshop in %s', (_, render) => {
  async function show(name, props = {}) {
    const feeds = stubServer();
    const bus = createTestBus({ topologies: [cartTopology], services: [orderService, books.service] });
    return { bus, feeds, ...(await render(bus, name, props)) };
  }

  test('a click adds to the cart', async () => {
    const { bus, unmount } = await show('AddButton', { title: 'Dune' });
    fireEvent.click(await find('Add (0 in the cart)'));
    await find('Add (1 in the cart)');
    expect(bus.errors).toEqual([]);
    unmount();
  });

  test('an order gives its id', async () => {
    const onPlaced = vi.fn();
    const { unmount } = await show('OrderButton', { onPlaced });
    fireEvent.click(await find('Order'));
    await vi.waitFor(() => expect(onPlaced).toHaveBeenCalledWith(7), patiently);
    unmount();
  });

  test('the list follows its genre, and a deleted row goes at once', async () => {
    const { bus, setGenre, unmount } = await show('BookList', { genre: 'fiction' });
    const loaded = (text) => vi.waitFor(() => bus.flush().then(() => screen.getByText(text)), patiently);
    await loaded('Delete Dune');
    await setGenre('poetry');
    fireEvent.click(await loaded('Delete Odes'));
    await vi.waitFor(() => expect(screen.queryByText('Delete Odes')).toBeNull(), patiently);
    expect(bus.errors).toEqual([]);
    unmount();
  });

  test('the feed is open only while its page is', async () => {
    const { bus, feeds, unmount } = await show('OfferPage');
    for (const feed of feeds) feed.onmessage({ data: 'Two for one' });
    await find('Two for one');
    await unmount();
    await bus.advanceTimeBy(1);
    expect(feeds.size).toBe(0);
  });
});

test('the Svelte root provides its bus', async () => {
  svelte.render(App);
  fireEvent.click(await find('Add (0 in the cart)'));
  expect(await find('Add (1 in the cart)')).toBeTruthy();
});
