import { resumeBus } from '../resume';
import { createPage } from './page';

createPage(resumeBus()).mount('#app');
