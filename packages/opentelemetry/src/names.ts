// Takes the ids out of names, since a backend groups spans by name.
import { guard } from './guard';

const ID = '{id}';
/** How the packages begin the names of their services. The colon after these starts no id. */
const KIND =
  /^(?:(?:topology|service|subscriber|outbox|outbox-stamper|persist|bridge|broadcast|sync-tabs|from-store|from-observable):)+/;
const WORDS_WITH_DIGITS = /^(?:v\d|i18n|l10n|a11y|oauth2|2fa)$/;
/** A name such as `load-more` or `addItem`. A longer chain of words is a slug. */
const WORDS = /^[$~_]?[a-z]+(?:[-_][a-z]+){0,3}$/i;

/** When this many different words have followed the same beginning, any further one is taken for an id. */
const MOST_SIBLINGS = 50;
/** These two bound the memory that names with ids can take. */
const MOST_BEGINNINGS = 5000;
const CACHED_NAMES = 5000;

function withoutKey(name: string, key: string): string {
  const escaped = key.replace(/[^\w]/g, '\\$&');
  // A match at the very start is left alone: there it is the name of a resource that happens to equal the key.
  return key ? name.replace(new RegExp(`([^\\w$])${escaped}(?![\\w$])`), `$1${ID}`) : name;
}

/** The names of one bus. */
export class Names {
  readonly #templates = new Map<string, string>();
  readonly #wordsAfter = new Map<string, Set<string>>();
  readonly #custom: ((name: string) => string | undefined) | undefined;

  constructor(custom?: (name: string) => string | undefined) {
    this.#custom = custom;
  }

  /** The template of a name that has been seen lately. */
  known(name: string): string | undefined {
    return this.#templates.get(name);
  }

  /** A name with `{id}` in place of each id. `keys` are known to be ids. */
  templateOf(name: string, keys: readonly string[]): string {
    const kind = KIND.exec(name)?.[0] ?? '';
    const rest = name.slice(kind.length);
    const custom = guard(() => this.#custom?.(rest));
    const template = kind + (custom && typeof custom === 'string' ? custom : this.#builtIn(rest, keys));
    if (this.#templates.size >= CACHED_NAMES) this.#templates.clear();
    this.#templates.set(name, template);
    return template;
  }

  #builtIn(name: string, keys: readonly string[]): string {
    // A row's key and a view's query may hold any character, brackets too.
    const plain = keys
      .reduce(withoutKey, name)
      .replace(/\(.*\)/s, `(${ID})`)
      .replace(/\[.*\]/s, `[${ID}]`)
      .replace(/([:#=])[^.()[\]]*/g, `$1${ID}`)
      .replace(/[^.:/()]+@[^.:/()]+\.[^.:/()]+/g, ID);
    let template = '';
    for (const part of plain.split(/([.:#=/@()[\]])/)) {
      const isKept = part === '' || part === ID || /^[.:#=/@()[\]]$/.test(part);
      template += isKept || this.#isWord(template, part) ? part : ID;
    }
    return template;
  }

  #isWord(beginning: string, part: string): boolean {
    if (!WORDS.test(part) && !WORDS_WITH_DIGITS.test(part)) return false;
    // The first two parts of a name are its feature and its topic, of which an app has many. So they get a higher limit.
    const most = /\..*\./.test(beginning) ? MOST_SIBLINGS : MOST_SIBLINGS * 4;
    let words = this.#wordsAfter.get(beginning);
    if (!words && this.#wordsAfter.size < MOST_BEGINNINGS)
      this.#wordsAfter.set(beginning, (words = new Set()));
    if (words && words.size < most) words.add(part);
    return words?.has(part) === true;
  }
}
