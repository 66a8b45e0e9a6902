export { NidanaError } from '@nidana/core';
export { default as Widget } from './Widget.svelte';
