import { BusProvider } from '@nidana/react';
import { createElement as h } from 'react';
import { renderToString } from 'react-dom/server';
import { componentOf } from '../drivers/react-view';

export const render = (bus, view) => renderToString(h(BusProvider, { bus }, h(componentOf(view))));
