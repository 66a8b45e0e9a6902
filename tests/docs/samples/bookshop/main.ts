import { createBus } from '@nidana/core';
import { createNidanaPlugin } from '@nidana/vue';
import { createApp } from 'vue';
import App from './App.vue';
import { cartTopology } from './cart';

const bus = createBus({ topologies: [cartTopology] }).start();

createApp(App).use(createNidanaPlugin(bus)).mount('#app');
