import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { fromVueRouter } from '../vue-router';
import { startApp } from './app';

const routes = [{ path: '/:path(.*)', component: { render: () => null } }];
const router = createRouter({ history: createWebHistory(), routes });
startApp(fromVueRouter(router), (url) => router.push(url));
createApp({ render: () => h(RouterView) })
  .use(router)
  .mount('#root');
