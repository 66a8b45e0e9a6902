import { hydrate } from 'svelte';
import { resumeBus } from '../resume';
import Page from './Page.svelte';

hydrate(Page, { target: document.getElementById('app'), props: { bus: resumeBus() } });
