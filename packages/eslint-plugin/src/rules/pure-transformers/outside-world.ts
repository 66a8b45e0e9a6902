import type { File } from '../../nidana/origins';
import { calledName, callOf, keyOf, type Node, receiverOf, unwrap, wrapped } from '../../syntax/nodes';
import { namesVariable } from '../../syntax/variables';

/** The ways in which code can depend on, or change, what is outside it. */
export type Contact = 'clock' | 'random' | 'io' | 'log' | 'dom' | 'async' | 'publish' | 'hiddenInput';

type Table = readonly (readonly [origin: RegExp, contact: Contact])[];

/** Functions that are impure to call, or to construct. */
const FUNCTIONS: Table = [
  [/^global\.(Date\.now|performance\.now|process\.(hrtime|uptime)|Temporal\.Now\.\w+)$/, 'clock'],
  [
    /^(luxon\.DateTime\.now|date-fns\.(is(Today|Past|Future)|formatDistanceToNow|(start|end)OfToday))$/,
    'clock',
  ],
  [/^(global\.Math\.random|(global\.)?crypto\.(getRandomValues|random[A-Z]\w+))$/, 'random'],
  [/^(uuid\.v[1467]|(nanoid(\/non-secure)?|@reduxjs\/toolkit)\.nanoid|ulid\.ulid)$/, 'random'],
  [/^lodash(-es)?[./](random|sample|sampleSize|shuffle|uniqueId)$/, 'random'],
  [
    /^global\.(fetch|XMLHttpRequest|WebSocket|EventSource|BroadcastChannel|(Shared)?Worker|postMessage)$/,
    'io',
  ],
  [/^((axios|ky)(\.(get|post|put|patch|delete|head|request))?|fs(\/promises)?\.\w+)$/, 'io'],
  [/^global\.console\.\w+$/, 'log'],
  [/^global\.(alert|confirm|prompt|matchMedia|getComputedStyle|getSelection|scroll(To|By))$/, 'dom'],
  [/^global\.((add|remove)EventListener|dispatchEvent|Image|Audio|Notification)$/, 'dom'],
  [
    /^global\.(set(Timeout|Interval|Immediate)|queueMicrotask|request(AnimationFrame|IdleCallback))$/,
    'async',
  ],
  [/^global\.Promise(\.\w+)?$/, 'async'],
  [/^((Bus|ServiceContext)\.(publish|request)|@nidana\/core\.request)$/, 'publish'],
  [/^(Bus\.(getCurrentValue|getBufferedValues)|ServiceContext\.get)$/, 'hiddenInput'],
  [/^ServiceContext\.scheduler\.now$/, 'clock'],
];

/** These give the present time without an argument, and convert one otherwise. */
const NOW_BY_DEFAULT = /^(global\.Date|dayjs|moment|luxon\.DateTime\.(local|utc))$/;

/** Objects that are impure to touch at all. */
const OBJECTS: Table = [
  [/^global\.(localStorage|sessionStorage|indexedDB|caches|cookieStore)$/, 'io'],
  [/^global\.(document|location|history|navigator|screen)$/, 'dom'],
];

/**
 * The members of `window` that are not about the page: classes, namespaces and pure functions. `FUNCTIONS` judges
 * their calls.
 */
const NOT_THE_PAGE =
  /^([A-Z]|(atob|btoa|console|crypto|performance|structuredClone|is(NaN|Finite))$|parse|(en|de)codeURI)/;

function lookUp(table: Table, origin: string): Contact | undefined {
  return table.find(([pattern]) => pattern.test(origin))?.[1];
}

/** What a function does outside, when it is passed by name: `.map(Date.now)`. */
export function contactOfFunction({ originOf }: File, fn: Node): Contact | undefined {
  return lookUp(FUNCTIONS, originOf(fn));
}

function contactOfObject(file: File, node: Node): Contact | undefined {
  const { parent } = wrapped(node);
  // `typeof document` only asks where the code runs.
  if (parent?.type === 'UnaryExpression' && parent.operator === 'typeof') return undefined;
  const origin = file.originOf(node);
  const contact = lookUp(OBJECTS, origin);
  if (contact || node.type !== 'MemberExpression') return contact;

  const object = unwrap(node.object);
  const isOnWindow = object.type === 'Identifier' && object.name === 'window' && origin.startsWith('global.');
  const isReportedAsCall = callOf(node) && lookUp(FUNCTIONS, origin);
  return isOnWindow && !isReportedAsCall && !NOT_THE_PAGE.test(keyOf(node) ?? '') ? 'dom' : undefined;
}

/** What one node does outside, leaving aside its parts. */
export function contactOf(file: File, node: Node): Contact | undefined {
  if (node.type === 'ImportExpression') return 'async';
  if (node.type === 'MemberExpression' || namesVariable(node)) return contactOfObject(file, node);
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  if (node.type === 'CallExpression' && calledName(node) === 'then') {
    // In `fetch(url).then(…)`, the request is the better thing to point at.
    const promise = receiverOf(node);
    return promise && !contactOf(file, unwrap(promise)) ? 'async' : undefined;
  }
  const origin = file.originOf(node.callee);
  // Without `new`, `Date` ignores its arguments.
  const ignoresArguments = origin === 'global.Date' && node.type === 'CallExpression';
  if (NOW_BY_DEFAULT.test(origin) && (node.arguments.length === 0 || ignoresArguments)) return 'clock';
  return lookUp(FUNCTIONS, origin);
}
