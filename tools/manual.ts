import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The manual's pages, relative to a folder that has it: the checkout, or an installed package. */
export function pagesIn(root: string): string[] {
  const names = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', 'CHANGELOG.md', ...names.map((name) => `docs/${name}`)];
}

/** Throws if a relative link of the manual in a folder leads to no file, or to no heading in it. */
export function checkLinksIn(root: string): void {
  const broken = pagesIn(root).flatMap((page) => brokenLinksOf(join(root, page)));
  if (broken.length > 0) throw new Error(`These links lead nowhere:\n${broken.join('\n')}`);
}

function brokenLinksOf(page: string): string[] {
  const prose = readFileSync(page, 'utf8').replace(/^```.*?^```|`[^`\n]*`/gms, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    const isFound = existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
    return isFound ? [] : `${page}: ${link.slice(1)}`;
  });
}

/** The anchors of a page's headings, as GitHub spells them. */
function anchorsOf(page: string): string[] {
  return [...readFileSync(page, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}
