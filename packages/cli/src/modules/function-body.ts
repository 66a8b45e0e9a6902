// jiti runs a module as the body of an async function, which gets `exports` and `jitiImport`.
import { type ExportDefaultDeclaration, parseSync } from 'oxc-parser';
import { nameOfKey } from '../source/syntax';
import { type Edit, withEdits } from './edits';

// Imports and exports are getters, so they stay live. As in jiti, one that an import cycle reaches too early is undefined.
const RUNTIME = `Object.defineProperty(exports, '__esModule', { value: true });
const __define = (target, name, get) => Object.defineProperty(target, name, {
  enumerable: true, configurable: true, get() { try { return get(); } catch { return undefined; } },
});
const __modules = [], __imports = Object.create(null);
const __import = (specifier) => jitiImport(specifier);
const __export = (name, get) => __define(exports, name, get);
const __exportAll = (from) => {
  for (const name of Object.keys(from)) {
    if (name !== 'default' && !Object.hasOwn(exports, name)) __export(name, () => from[name]);
  }
};`;

const quoted = JSON.stringify;

/** The variable that holds a default export, and the edit that declares it. */
function defaultExport(
  code: string,
  { start, declaration }: ExportDefaultDeclaration,
): { variable: string; edit: Edit } {
  const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
  if (isDeclaration && declaration.id)
    return { variable: declaration.id.name, edit: { start, end: declaration.start, text: '' } };
  if (declaration.type !== 'FunctionDeclaration')
    return { variable: '__default', edit: { start, end: declaration.start, text: 'const __default = ' } };
  // It stays a declaration, so that an import cycle can call it before the module has run.
  const text = `${declaration.async ? 'async ' : ''}function${declaration.generator ? '*' : ''} __default`;
  return { variable: '__default', edit: { start, end: code.indexOf('(', declaration.start), text } };
}

/** Rewrites the imports and exports of a plain JavaScript module for jiti. Gives nothing if it has a syntax error. */
export function toFunctionBody(code: string): string | undefined {
  const { program, module, errors } = parseSync('module.mjs', code);
  if (errors.length > 0) return undefined;
  const getters: string[] = [];
  const loads: string[] = [];
  const edits: Edit[] = module.dynamicImports.map(({ start }) => ({ start, end: start, text: '__' }));
  const declaredAt = new Map(module.staticExports.map(({ start, entries }) => [start, entries]));

  const exportAs = (name: string, value: string): void =>
    void getters.push(`__export(${quoted(name)}, () => ${value});`);
  /** Imports a module in its turn, and gives the expression for it. */
  const load = (specifier: string): string => {
    const loaded = `__modules[${loads.length}]`;
    loads.push(`${loaded} = await __import(${quoted(specifier)});`);
    return loaded;
  };

  for (const node of program.body) {
    const { start, end } = node;
    if (node.type === 'ImportDeclaration') {
      const from = load(node.source.value);
      for (const each of node.specifiers) {
        const name = each.type === 'ImportSpecifier' ? nameOfKey(each.imported) : 'default';
        const value = each.type === 'ImportNamespaceSpecifier' ? from : `${from}[${quoted(name)}]`;
        getters.push(`__define(__imports, ${quoted(each.local.name)}, () => ${value});`);
      }
      edits.push({ start, end, text: ';' });
    } else if (node.type === 'ExportAllDeclaration') {
      const from = load(node.source.value);
      if (node.exported) exportAs(nameOfKey(node.exported)!, from);
      else loads.push(`__exportAll(${from});`);
      edits.push({ start, end, text: ';' });
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const { exportName } of declaredAt.get(start) ?? []) exportAs(exportName.name!, exportName.name!);
      edits.push({ start, end: node.declaration.start, text: '' });
    } else if (node.type === 'ExportNamedDeclaration') {
      const from = node.source && load(node.source.value);
      for (const { local, exported } of node.specifiers)
        exportAs(nameOfKey(exported)!, from ? `${from}[${quoted(nameOfKey(local))}]` : nameOfKey(local)!);
      edits.push({ start, end, text: ';' });
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { variable, edit } = defaultExport(code, node);
      exportAs('default', variable);
      edits.push(edit, { start: end, end, text: ';' });
    }
  }

  // `with` makes each imported name read its getter, so the module's own code needs no rewriting.
  const body = [...getters, ...loads, withEdits(code, edits)].join('\n');
  return `${RUNTIME}\nwith (__imports) await (async function () { 'use strict';\n${body}\n})();`;
}
