export { dehydrate } from './dehydrate';
export { hydrate } from './hydrate';
