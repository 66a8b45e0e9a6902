import { createApp, h } from 'vue';
import { createRouter, createWebHistory, RouterView } from 'vue-router';
import { fromVueRouter } from '../vue-router';
import { startApp } from './app';
import { load } from './loading';

const routes = [{ path: '/:path(.*)', component: { render: () => null } }];
const router = createRouter({ history: createWebHistory(), routes });
startApp(fromVueRouter(router), (url, replace) => router[replace ? 'replace' : 'push'](url));
router.beforeEach((to) => load(to.fullPath));
createApp({ render: () => h(RouterView) })
  .use(router)
  .mount('#root');
