import { build } from 'vite';
import { sourceAliases } from '../../../tooling/src/source-aliases';

/** One module with all that it imports, tree-shaken as in an app's build. */
export async function bundle(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases() },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, lib: { entry, formats: ['es'] } },
  });
  return output[0].code;
}
