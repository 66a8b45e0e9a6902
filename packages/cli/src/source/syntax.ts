import { type Node, type ParserOptions, type StringLiteral, visitorKeys } from 'oxc-parser';

/** The language to parse a script file in. React projects put JSX into `.js` files too. */
export function languageOf(file: string): NonNullable<ParserOptions['lang']> {
  if (/\.d\.[cm]?ts$/.test(file)) return 'dts';
  if (/\.[cm]?ts$/.test(file)) return 'ts';
  return file.endsWith('.tsx') ? 'tsx' : 'jsx';
}

/** Calls `action` with each node directly under `node`. */
export function forEachChild(node: Node, action: (child: Node) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (!Array.isArray(value)) {
      if (value) action(value);
    } else {
      for (const child of value) if (child) action(child);
    }
  }
}

/** Calls `action` with `node` and everything under it. */
export function visit(node: Node, action: (node: Node) => void): void {
  action(node);
  forEachChild(node, (child) => visit(child, action));
}

/** Whether `inner` is `outer` or a part of it. Both must be of one file. */
export function contains(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function moduleNamedBy(node: Node): Node | null | undefined {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.importKind === 'type' ? undefined : node.source;
    case 'ExportNamedDeclaration':
    case 'ExportAllDeclaration':
      return node.exportKind === 'type' ? undefined : node.source;
    case 'ImportExpression':
      return node.source;
    case 'CallExpression':
      return node.callee.type === 'Identifier' && node.callee.name === 'require'
        ? node.arguments[0]
        : undefined;
    default:
      return undefined;
  }
}

/** The quoted name of the module that a node loads at run time, if it loads one. */
export function specifierOf(node: Node): StringLiteral | undefined {
  const source = moduleNamedBy(node);
  return source?.type === 'Literal' && typeof source.value === 'string'
    ? (source as StringLiteral)
    : undefined;
}

/** The name that a key spells out: `a` for `x.a`, `{ a: 1 }` and `x['a']`, and nothing for `x[a]`. */
export function nameOfKey(key: Node, computed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return !computed && (key.type === 'Identifier' || key.type === 'JSXIdentifier') ? key.name : undefined;
}

/** The last name in an expression: `b` for `a.b` and `a.b()`. */
export function lastName(node: Node): string {
  if (node.type === 'CallExpression') return lastName(node.callee);
  if (node.type === 'TSNonNullExpression' || node.type === 'ChainExpression')
    return lastName(node.expression);
  return (node.type === 'MemberExpression' ? nameOfKey(node.property, node.computed) : nameOfKey(node)) ?? '';
}

/** The parts of `fn.bind(…)`, `fn.call(…)` or `fn.apply(…)`. */
export function indirectCall(node: Node): { method: string; target: Node; given: number } | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const method = lastName(node.callee);
  return ['bind', 'call', 'apply'].includes(method)
    ? { method, target: node.callee.object, given: Math.max(0, node.arguments.length - 1) }
    : undefined;
}

/** `fn` for `fn.bind(self)`, which takes the same arguments as `fn` does. */
export function boundFunction(node: Node): Node | undefined {
  const call = indirectCall(node);
  return call?.method === 'bind' && call.given === 0 ? call.target : undefined;
}

/** Whether an expression has a component's name, which starts with a capital. */
export function isComponentName(node: Node): boolean {
  return /^[A-Z]/.test(lastName(node));
}
