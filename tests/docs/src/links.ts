import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Page, readPage } from './page';

/** The links of a page that lead to no file or heading of the repository. Links to other sites are not followed. */
export function brokenLinks(root: string, page: Page): string[] {
  const leadsNowhere = (link: string): boolean => {
    if (/^[a-z]+:/.test(link)) return false;
    const [file, anchor] = link.split('#');
    const target = file ? join(dirname(page.path), decodeURI(file)) : page.path;
    if (!existsSync(join(root, target))) return true;
    return Boolean(anchor) && target.endsWith('.md') && !readPage(root, target).anchors.includes(anchor!);
  };
  return page.links.filter(leadsNowhere).map((link) => `${page.path}: the link to ${link} leads nowhere`);
}
