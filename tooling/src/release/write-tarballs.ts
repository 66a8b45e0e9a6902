import { join, relative } from 'node:path';
import { packAll } from './pack';
import { ROOT } from './packages';

for (const tarball of await packAll(join(ROOT, 'tarballs'))) console.log(relative(ROOT, tarball));
