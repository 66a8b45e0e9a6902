import '@picocss/pico/css/pico.indigo.min.css';
import { createBus } from '@nidana/core';
import { createNidanaPlugin } from '@nidana/vue';
import { createApp } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import { paste } from './paste';
import { taskList } from './tasks';

const bus = createBus({ topologies: [taskList], services: [paste] }).start();

import.meta.hot?.accept('./tasks', (edited) => edited && bus.replace(edited.taskList));

const router = createRouter({
  history: createWebHistory(),
  routes: [
    { path: '/', component: () => import('./TasksPage.vue') },
    { path: '/search', component: () => import('./SearchPage.vue') },
  ],
});

createApp(App).use(createNidanaPlugin(bus)).use(router).mount('#app');
