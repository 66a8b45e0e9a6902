import * as svelte from 'svelte';
import * as client from 'svelte/internal/client';
import * as reactivity from 'svelte/reactivity';
import * as store from 'svelte/store';
import { loadRemote } from '../host';
import Shell from './Shell.svelte';

const { Widget } = await loadRemote('svelte-remote', {
  svelte,
  'svelte/internal/client': client,
  'svelte/reactivity': reactivity,
  'svelte/store': store,
});

for (const target of document.querySelectorAll('main')) svelte.mount(Shell, { target, props: { Widget } });
