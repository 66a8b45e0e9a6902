import { service } from '@nidana/core';
import { theme } from './shop';

/** Knows what the server could not, so the bus has moved on before the page hydrates. */
export const savedTheme = service('saved-theme', { reads: [theme] }, ({ seed }) => seed(theme, 'dark'));
