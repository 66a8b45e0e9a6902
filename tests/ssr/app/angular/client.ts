import { resumeBus } from '../resume';
import { bootstrap } from './page';

await bootstrap(resumeBus());
