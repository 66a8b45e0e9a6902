import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, RouterProvider } from 'react-router';
import { fromReactRouter } from '../react-router';
import { startApp } from './app';

// The loader makes each move asynchronous, as in a real app.
const loader = () => new Promise((resolve) => setTimeout(resolve, 0, null));
const router = createBrowserRouter([{ path: '*', loader, element: null, hydrateFallbackElement: null }]);
startApp(fromReactRouter(router), (url) => router.navigate(url));
createRoot(document.querySelector('#root')).render(createElement(RouterProvider, { router }));
