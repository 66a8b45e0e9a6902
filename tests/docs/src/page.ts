import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { marked } from 'marked';

/** A fenced block. Its info string is a language, then `name=file.ts` or `from=path/in/repo`. */
export interface CodeBlock {
  readonly language: string;
  readonly name: string | undefined;
  readonly from: string | undefined;
  readonly code: string;
  /** The line of the page on which its code starts. */
  readonly line: number;
}

/** What the checks need from one Markdown file. */
export interface Page {
  /** Relative to the root. */
  readonly path: string;
  readonly blocks: CodeBlock[];
  readonly links: string[];
  readonly anchors: string[];
}

/** Reads a Markdown file. */
export function readPage(root: string, path: string): Page {
  const text = readFileSync(join(root, path), 'utf8');
  const page: Page = { path, blocks: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  void marked.walkTokens(marked.lexer(text), (token) => {
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(slugger.slug(token.text));
    if (token.type !== 'code') return;
    const [language = '', ...settings] = String(token.lang ?? '').split(/\s+/);
    const { name, from } = Object.fromEntries(settings.map((setting) => setting.split('=')));
    const line = text.slice(0, Math.max(0, text.indexOf(token.raw))).split('\n').length + 1;
    page.blocks.push({ language, name, from, code: token.text, line });
  });
  return page;
}
