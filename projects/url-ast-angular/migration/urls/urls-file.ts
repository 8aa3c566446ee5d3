import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type TS from 'typescript';
import type { Analysis } from '../../analysis/analyse';
import { unique } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import { isStandIn } from '../../analysis/routes/route';
import { ROUTER_PROVIDERS, routerCalls } from '../../analysis/routes/router-calls';
import { unwrapped } from '../../analysis/source/syntax';
import { CannotRun } from '../../analysis/workspace/cannot-run';
import { isIn } from '../app/bounds';
import { filesLoadedWith } from '../app/loaded-files';
import type { Editor } from '../editing/editor';
import { LIBRARY, namesUsedIn } from '../editing/imports';
import { quoted, styleOf } from '../editing/style';
import type { UrlsTarget } from './catalogue';
import { bringsComponents, existingUrls } from './existing';
import type { NewUrl, Url } from './url';

const DEFAULT_NAME = 'app.urls.ts';

/** The file with the root's table. */
export function rootRoutesFile({ scope, root, routes, app }: Analysis): TS.SourceFile {
  const calls = ROUTER_PROVIDERS.flatMap((name) => routerCalls(name, scope));
  const tables = calls.flatMap((call) => {
    const [table] = call.arguments;
    if (!table) return [];
    const name = unwrapped(table);
    return [(ts.isIdentifier(name) && scope.source.names.declarationOf(name)) || call, call];
  });
  const files = [...tables, ...root.map(({ node }) => node)].map((node) => node.getSourceFile());
  const file = files.find(({ fileName }) => isIn(fileName, app.sourceRoot));
  const [known] = routes.filter((route) => !isStandIn(route));
  if (!known) throw new CannotRun(`No routes were found in ${app.sourceRoot}.`);
  if (file) return file;
  throw new CannotRun(
    `The routes are in a library, as in ${known.site.file}. This command changes only ${app.sourceRoot}, since a library ` +
      'cannot import from an app. Declare the templates in a library of their own, and give the routes toRoute by hand.',
  );
}

/** Where new templates go if the user does not say: beside the root routes, unless the app keeps its templates elsewhere. */
export function defaultUrlsFile(analysis: Analysis): string {
  const usual = posix.join(posix.dirname(rootRoutesFile(analysis).fileName), DEFAULT_NAME);
  const files = unique(existingUrls(analysis.scope).map(({ file }) => file));
  const [only, another] = files.filter((file) => isIn(file, analysis.app.sourceRoot) && !bringsRoutes(file, analysis));
  return only && !another && !existsSync(usual) ? only : usual;
}

/**
 * What the catalogue needs to know of the file of templates.
 * @throws `CannotRun` if components and routes could not import it.
 */
export function targetOf(file: TS.SourceFile, analysis: Analysis): UrlsTarget {
  const { fileName } = file;
  if (bringsComponents(file, analysis.scope.source) || bringsRoutes(fileName, analysis)) {
    throw new CannotRun(`${fileName} brings components or routes with it. Give --urls-file another file.`);
  }
  const plainLinks = analysis.links.filter(({ values }) => values.some(({ address }) => address.kind === 'commands'));
  const importers = new Set([fileName, ...plainLinks.map(({ site }) => site.file)]);
  return {
    file: fileName,
    takenNames: namesUsedIn(file),
    mayImport: (other) =>
      !bringsRoutes(other, analysis) && !namesLoadedWith(other, analysis).some((one) => importers.has(one)),
  };
}

function bringsRoutes(fileName: string, analysis: Analysis): boolean {
  const loaded = namesLoadedWith(fileName, analysis);
  return analysis.routes.some(({ site }) => loaded.includes(site.file));
}

function namesLoadedWith(fileName: string, { scope: { source } }: Analysis): string[] {
  const file = source.fileNamed(fileName);
  return file ? filesLoadedWith(file, source).map((one) => one.fileName) : [];
}

/** Adds templates to the end of their file. A new file is written in the style of `model`. */
export function writeUrls(urls: readonly NewUrl[], file: TS.SourceFile, model: TS.SourceFile, editor: Editor): void {
  if (urls.length === 0) return;
  const hasStyle = file.statements.some(ts.isImportDeclaration);
  const { draft, style, imports } = editor.fileOf(file, hasStyle ? undefined : styleOf(model));
  const lines = urls.map((url, index) => {
    const { name, text, parent } = url;
    const callee = parent ? `${imports.need(parent.name, parent.file)}.child` : imports.need('typedUrl', LIBRARY);
    const previous = urls[index - 1];
    const gap = !previous || sectionOf(previous, urls) !== sectionOf(url, urls) ? '\n' : '';
    return `${gap}export const ${name} = ${callee}(${quoted(parent ? text : text || '/', style)})${style.semicolon}\n`;
  });
  const lacksLineEnd = file.text !== '' && !file.text.endsWith('\n');
  draft.insert(file.text.length, (lacksLineEnd ? '\n' : '') + lines.join(''));
}

/** The first word of a path, where several templates share it. An empty line sets such a group apart. */
function sectionOf(url: Url, all: readonly Url[]): unknown {
  const firstWordOf = ({ pattern }: Url): unknown => pattern.parts[0]?.pieces[0];
  const word = firstWordOf(url);
  return all.some((other) => other !== url && firstWordOf(other) === word) ? word : undefined;
}
