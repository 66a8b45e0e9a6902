import 'zone.js';
import { bootstrap } from './page';

const app = await bootstrap();
await app.whenStable();
document.title = 'stable';
