import { load as loadPage } from '../../../../page/loading';

export const load = ({ url }) =>
  typeof window === 'undefined' ? undefined : loadPage(url.pathname + url.search);
