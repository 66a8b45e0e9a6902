import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { expectFindings, lint, project } from './lint';

const file = 'src/features/cart/topology.ts';
const AUTH = { 'src/features/auth/index.ts': '', 'src/features/shared.ts': '' };
const messagesOf = (...args) => lint(...args).map(({ message }) => message);

describe('feature-boundaries', () => {
  it.each([
    "import { a } from «privateImport:'../auth/service'»; import type { B } from «privateImport:'../auth/types.js'»;",
    "import «privateImport:'../auth'»; import «privateImport:'../auth/'»; import «privateImport:'../../features/auth/topics-old'»;",
    "export * from «privateImport:'../auth/api'»; export { a } from «privateImport:'../auth/ui/topics'»;",
    "import(«privateImport:'../auth/api'»); require(«privateImport:`../auth/api`»); type A = import(«privateImport:'../auth/api'»).A;",
    "import «privateImport:'@/features/auth/api'»; import «privateImport:'$lib/features/auth/api'»; import «privateImport:'@features/auth/api'»;",
    "import '../auth/topics'; import '../auth/topics.js'; import '../auth/topics/session'; import '@/features/auth/topics.ts?raw';",
    "import './service'; import './ui/row'; import '../cart/service'; import '.'; import '../shared'; import '../../api';",
    "import 'react'; import '@acme/kit/features/auth/api'; import(name); export const a = 1;",
  ])('%s', (code) => expectFindings(code, { file, cwd: project(AUTH) }));

  it.each(['src/app.ts', 'src/features/index.ts', 'src/features/cart/cart.test.ts'])(
    'lets %s put features together',
    (file) =>
      expectFindings("import '@/features/auth/service'; import './auth/service'; import '../auth/service';", {
        file,
      }),
  );

  it.each(['vue', 'svelte'])('reads a %s file', (extension) =>
    expectFindings("<script>\nimport A from «privateImport:'../../auth/Login.vue'»;\n</script>", {
      file: `src/features/cart/ui/Cart.${extension}`,
    }),
  );

  it.each(['tsconfig.json', 'jsconfig.json'])('follows the aliases of %s', (name) => {
    const cwd = project({
      ...AUTH,
      [name]: '{ "compilerOptions": { "baseUrl": "src", "paths": { "@auth/*": ["features/auth/*"] } } } // a',
    });
    expectFindings(
      "import «privateImport:'@auth/api'»; import «privateImport:'features/auth/api'»; import '@auth/topics'; import 'vue';",
      { file, cwd },
    );
  });

  it('does not take a package for a feature when baseUrl is the folder of the features', () => {
    const cwd = project({
      'nidana.config.json': '{ "features": ["src/*"] }',
      'tsconfig.json': '{ "compilerOptions": { "baseUrl": "src" } }',
      'src/auth/api.ts': '',
    });
    expectFindings("import «privateImport:'auth/api'»; import '@nidana/core'; import 'rxjs/operators';", {
      file: 'src/cart/a.ts',
      cwd,
    });
  });

  it('works before the file that a tsconfig extends has been written', () => {
    const cwd = project({ ...AUTH, 'tsconfig.json': '{ "extends": "./.svelte-kit/tsconfig.json" }' });
    expectFindings("import «privateImport:'$lib/features/auth/api'»;", { file, cwd });
  });

  it('lets through what is allowed', () => {
    const config = { rules: { 'nidana/feature-boundaries': ['error', { allow: ['ui/**', '*/index'] }] } };
    const code =
      "import '../ui/a/b'; import '../auth'; import '../auth/index.js'; import «privateImport:'../auth/api'»;";
    expectFindings(code, { file, config, cwd: project(AUTH) });
  });

  it('says what to import', () =>
    expect(messagesOf("import '../auth/api';", { file })).toEqual([
      expect.stringMatching(/^The feature "cart" imports `auth\/api`.*Import from `auth\/topics`/),
    ]));
});

describe('topic-names', () => {
  const IMPORTS = `import { eventTopic, requestTopic, stateTopic, tableTopic } from '@nidana/core';
    import { defineQuery, defineResource } from '@nidana/resource'; import { defineStore } from '@nidana/store';`;

  it.each([
    "eventTopic({ name: «noFeature:'added'» }); requestTopic({ name: «noFeature:'.added'» }); tableTopic({ name: «noFeature:'cart'» })",
    'stateTopic({ name: «noFeature:`row:${id}`» }); defineStore(«noFeature:`cart:${id}`», {})',
    "eventTopic({ name: «otherFeature:'auth.left'» }); stateTopic({ name: «otherFeature:`auth.row:${id}`» })",
    "const F = 'auth'; eventTopic({ name: «otherFeature:`${F}.left`» }); eventTopic({ name: «otherFeature:F + '.left'» })",
    "defineStore(«otherFeature:'basket'», {}); defineResource<A>()(«otherFeature:'auth.users'», {}); defineQuery(«otherFeature:'tags'», {})",
    "eventTopic({ name: 'cart.added' }); defineStore('cart', {}); defineResource('cart.offers', {})",
    'eventTopic({ name }); eventTopic({ name: `${feature}.added` }); eventTopic({ name: `cart${rest}` }); eventTopic(options); eventTopic()',
  ])('%s', (code) => expectFindings(IMPORTS + code, { file }));

  it('asks only for some feature outside the folders', () =>
    expectFindings(
      `${IMPORTS} eventTopic({ name: 'auth.left' }); defineStore('todos', {}); eventTopic({ name: «noFeature:'left'» })`,
    ));

  it("accepts the folder's name in another convention", () =>
    expectFindings(`${IMPORTS} eventTopic({ name: 'user-profile.saved' })`, {
      file: 'features/UserProfile/topics.ts',
    }));

  it('leaves tests alone', () =>
    expectFindings(`${IMPORTS} eventTopic({ name: 'n' })`, { file: 'a.spec.ts' }));

  it('says what to write', () =>
    expect(
      messagesOf(`${IMPORTS} eventTopic({ name: 'added' }); eventTopic({ name: 'auth.left' })`, { file }),
    ).toEqual([expect.stringContaining('Write "cart.added"'), expect.stringContaining('Write "cart.left"')]));
});

describe('the feature folders', () => {
  const CROSSING = "import «privateImport:'../auth/api'»;";
  const NO_CROSSING = "import '../auth/api';";
  const withConfig = (features) => project({ 'web/nidana.config.json': JSON.stringify({ features }) });

  it.each(['src/modules/*', './src/modules/*/', 'src\\modules\\*', 'src/{modules,pages}/*', '**/modules/*'])(
    'come from the nearest nidana.config.json: %s',
    (glob) => {
      const cwd = withConfig([glob]);
      expectFindings(CROSSING, { cwd, file: 'web/src/modules/cart/a.ts' });
      expectFindings(NO_CROSSING, { cwd, file: 'web/src/features/cart/a.ts' });
    },
  );

  it('may be in a route group, and leave folders out', () => {
    const cwd = withConfig(['app/(shop)/*', '!app/(shop)/lib']);
    expectFindings(`${CROSSING} import '../lib/a';`, { cwd, file: 'web/app/(shop)/cart/a.ts' });
  });

  it.each([
    ['app/\\(shop\\)/*', 'app/(shop)'],
    ['app/\\[locale\\]/*', 'app/[locale]'],
    ['app/[locale]/*', 'app/[locale]'],
    ['app\\(shop)\\*', 'app/(shop)'],
    [' app/* ', 'app'],
  ])('may be written "%s"', (glob, folder) =>
    expectFindings(CROSSING, { cwd: withConfig([glob]), file: `web/${folder}/cart/a.ts` }),
  );

  it("come from ESLint's settings first", () => {
    const options = { cwd: withConfig(['a/*']), config: { settings: { nidana: { features: ['web/b/*'] } } } };
    expectFindings(CROSSING, { ...options, file: 'web/b/cart/a.ts' });
    expectFindings(NO_CROSSING, { ...options, file: 'web/a/cart/a.ts' });
  });

  it('are the default ones if the file names none', () =>
    expectFindings(CROSSING, { cwd: withConfig(undefined), file: 'web/features/cart/a.ts' }));

  it('are never above the project', () =>
    expectFindings("import { eventTopic } from '@nidana/core'; eventTopic({ name: 'cart.added' });", {
      cwd: join(project(), 'features/my-branch'),
    }));

  it.each(['utf8', 'utf16le'])('are read from a file in %s with a byte order mark', (encoding) => {
    const cwd = project({ 'nidana.config.json': Buffer.from('\uFEFF{ "features": ["a/*"] }\r\n', encoding) });
    expectFindings(CROSSING, { cwd, file: 'a/cart/a.ts' });
  });

  it.each([
    ['{ "features": ', 'cannot be read as JSON'],
    ['{ "features": "src/*" }', 'must list the feature folders, as in'],
    ['{ "features": [""] }', 'must list the feature folders, as in'],
    ['null', 'must list the feature folders, as in'],
  ])('are reported when the file is %s', (content, problem) => {
    const cwd = project({ 'nidana.config.json': content });
    expect(messagesOf('', { cwd })[0]).toContain(`${join(cwd, 'nidana.config.json')} ${problem}`);
  });

  it('are reported when the settings are wrong', () =>
    expect(messagesOf('', { config: { settings: { nidana: ['src/*'] } } })[0]).toContain(
      '`settings.nidana` must list',
    ));
});
