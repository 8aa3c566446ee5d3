import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import type TS from 'typescript';
import { analyse, type Analysis } from '../analysis/analyse';
import { ts } from '../analysis/compilers';
import { withSlashes } from '../analysis/site';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { Bounds } from './app/bounds';
import { Specs } from './app/specs';
import { Types } from './app/types';
import { Editor, type Change } from './editing/editor';
import { namesUsedIn } from './editing/imports';
import { Todos } from './editing/todos';
import type { Item } from './item';
import { codeItem } from './links/in-code';
import { TemplateMover } from './links/in-templates';
import { reportOf, type Outcome, type Report } from './report';
import { routeItems } from './routes/routes';
import { REASONS } from './skip';
import { Catalogue } from './urls/catalogue';
import { bringsComponents, existingUrls } from './urls/existing';
import { defaultUrlsFile, rootRoutesFile, writeUrls } from './urls/urls-file';
import type { Workshop } from './workshop';

/** What to move. Paths are absolute. */
export interface MigrateOptions {
  /** The workspace. */
  readonly folder: string;
  readonly project?: string | undefined;
  /** The only folder to change, beside the file of templates. */
  readonly path?: string | undefined;
  readonly urlsFile?: string | undefined;
  readonly insertTodos?: boolean | undefined;
}

/** The new text of each file that changes, and what to tell the user. */
export interface Migration {
  readonly changes: readonly Change[];
  readonly report: Report;
}

/**
 * Works out how to type an app's routes and links, and writes no file. `useCompilers` must come first.
 * @throws `CannotRun` if the options name no app, or a file of the app does not parse.
 */
export function migrate(options: MigrateOptions): Migration {
  const { folder, path } = options;
  const { analysis, urlsFile } = readApp(options);
  const { scope, routes, app } = analysis;
  const target = { file: urlsFile.fileName, takenNames: namesUsedIn(urlsFile) };
  const workshop: Workshop = {
    folder,
    analysis,
    bounds: new Bounds(app.sourceRoot, path),
    specs: new Specs(analysis),
    types: new Types(analysis.tsconfig),
    catalogue: new Catalogue(routes, existingUrls(scope), target),
    editor: new Editor(scope.source.names),
  };
  const { bounds, catalogue, editor } = workshop;

  const templates = new TemplateMover(workshop);
  const inCode = analysis.links.filter(({ isInTemplate, mounts }) => !isInTemplate && !mounts);
  const items = [
    ...routeItems(workshop),
    ...inCode.flatMap((link) => codeItem(link, workshop) ?? []),
    ...templates.items(),
  ];
  const outcomes = items
    .filter(({ file }) => bounds.covers(file))
    .map((item): Outcome => ({ item, skip: bounds.doubtAbout(item.file) ?? item.move() }));
  if (options.insertTodos) insertTodos(outcomes, bounds);
  templates.finish();
  writeUrls(catalogue.toWrite, urlsFile, rootRoutesFile(analysis), editor);

  const changes = editor
    .finish()
    .map((change) => (existsSync(change.file) ? change : { ...change, before: undefined }));
  return { changes, report: reportOf(outcomes, analysis.problems, folder) };
}

/** Analyses the app with its file of templates, which nothing need import yet, and which may not exist. */
function readApp({ folder, project, urlsFile: given }: MigrateOptions): {
  analysis: Analysis;
  urlsFile: TS.SourceFile;
} {
  const fileIn = ({ scope }: Analysis, path: string): TS.SourceFile | undefined =>
    scope.source.files.find(({ fileName }) => fileName === path);
  const first = analyse({ folder, project });
  const path = given ? withSlashes(given) : defaultUrlsFile(first, existingUrls(first.scope));
  const analysis = existsSync(path) && !fileIn(first, path) ? analyse({ folder, project, moreFiles: [path] }) : first;

  const { source } = analysis.scope;
  const broken = source.files.find((file) => source.isBroken(file));
  if (broken) throw new CannotRun(`${relative(folder, broken.fileName)} does not parse. Mend it first.`);
  const urlsFile = fileIn(analysis, path);
  if (urlsFile && bringsComponents(urlsFile, source)) {
    throw new CannotRun(`${relative(folder, path)} brings components with it. Give --urls-file another file.`);
  }
  return { analysis, urlsFile: urlsFile ?? ts.createSourceFile(path, '', ts.ScriptTarget.Latest, true) };
}

function insertTodos(outcomes: readonly Outcome[], bounds: Bounds): void {
  const todos = new Todos();
  const add = ({ kind, file, draft, todoPlace }: Item, reason: string): void => {
    const place = bounds.mayChange(file) ? todoPlace() : undefined;
    if (place) todos.add(file, draft, place, `This ${kind} was left, as ${reason}.`);
  };
  for (const { item, skip } of outcomes) if (skip) add(item, REASONS[skip.reason]);
}
