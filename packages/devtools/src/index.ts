export { type DevtoolsOptions, mountDevtools } from './mount';
export { connectReduxDevtools } from './redux';
