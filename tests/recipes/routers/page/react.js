import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { fromReactRouter } from '../react-router';
import { startApp } from './app';
import { load } from './loading';

// The loader makes each move asynchronous, as in a real app.
async function loader({ request }) {
  const { pathname, search } = new URL(request.url);
  await load(pathname + search);
  return new Promise((resolve) => setTimeout(resolve, 0, null));
}
const router = createBrowserRouter([{ path: '*', loader, element: null, hydrateFallbackElement: null }]);
startApp(fromReactRouter(router), (url, replace) => router.navigate(url, { replace }));
createRoot(document.querySelector('#root')).render(createElement(RouterProvider, { router }));
