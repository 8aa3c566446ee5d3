import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import type TS from 'typescript';
import { analyse, type Analysis, type JudgedLink } from '../analysis/analyse';
import { unique } from '../analysis/collections';
import { ts } from '../analysis/compilers';
import { withSlashes } from '../analysis/site';
import { Target } from '../analysis/targets/target';
import { isNullish } from '../analysis/values/operators';
import { optionsOf } from '../analysis/values/value';
import { CannotRun } from '../analysis/workspace/cannot-run';
import { Bounds } from './app/bounds';
import { References } from './app/references';
import { Specs } from './app/specs';
import { Types } from './app/types';
import { Editor, type Change } from './editing/editor';
import { hasTodos, removeTodos, Todos, type TodoPlace } from './editing/todos';
import { codeItem } from './links/in-code';
import { TemplateMover } from './links/in-templates';
import { addProvider } from './provider';
import { reportOf, type Outcome, type Report } from './report';
import { routeItems } from './routes/routes';
import { REASONS } from './skip';
import { Catalogue } from './urls/catalogue';
import { existingUrls } from './urls/existing';
import { defaultUrlsFile, rootRoutesFile, targetOf, writeUrls } from './urls/urls-file';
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
  const workshop: Workshop = {
    folder,
    analysis,
    bounds: new Bounds(app.sourceRoot, path),
    references: new References(scope.source.files, scope.source.names),
    specs: new Specs(analysis),
    types: new Types(analysis.tsconfig),
    catalogue: new Catalogue(routes, existingUrls(scope), targetOf(urlsFile, analysis)),
    editor: new Editor(scope.source.names, analysis.tsconfig.options),
  };
  const { bounds, catalogue, editor } = workshop;

  const templates = new TemplateMover(workshop);
  const links = analysis.links.filter(isPlainLink);
  const inCode = links.filter(({ isInTemplate }) => !isInTemplate);
  const items = [
    ...routeItems(workshop),
    ...inCode.map((link) => codeItem(link, workshop)),
    ...templates.itemsOf(links),
  ];
  const outcomes = items
    .filter(({ draft }) => bounds.covers(draft.file))
    .map((item): Outcome => ({ item, skip: bounds.doubtAbout(item.draft.file) ?? item.move() }));
  removeDoneTodos(outcomes);
  if (options.insertTodos) insertTodos(outcomes, bounds);
  templates.finish();
  // A route that has moved needs the provider, whatever folder that is in.
  const hasMovedRoute = outcomes.some(({ item, skip }) => item.kind === 'route' && !skip);
  const mayAddTo = (file: string): boolean => !bounds.doubtAbout(file) && (hasMovedRoute || bounds.covers(file));
  const added = addProvider(scope, editor, mayAddTo);
  const provider = added === 'noPlace' && !hasMovedRoute ? undefined : added;
  writeUrls(catalogue.toWrite, urlsFile, rootRoutesFile(analysis), editor);

  const changes = editor
    .finish()
    .map((change) => (existsSync(change.file) ? change : { ...change, before: undefined }));
  return { changes, report: { ...reportOf(outcomes, workshop), provider } };
}

/** Analyses the app with its file of templates, which nothing need import yet, and which may not exist. */
function readApp({ folder, project, urlsFile }: MigrateOptions): { analysis: Analysis; urlsFile: TS.SourceFile } {
  const first = analyse({ folder, project });
  const path = urlsFile ? withSlashes(urlsFile) : defaultUrlsFile(first);
  const isUnread = existsSync(path) && !first.scope.source.fileNamed(path);
  const analysis = isUnread ? analyse({ folder, project, moreFiles: [path] }) : first;

  const { source } = analysis.scope;
  const broken = source.files.find((file) => source.isBroken(file));
  if (broken) throw new CannotRun(`${relative(folder, broken.fileName)} does not parse. Mend it first.`);
  return { analysis, urlsFile: source.fileNamed(path) ?? ts.createSourceFile(path, '', ts.ScriptTarget.Latest, true) };
}

/** Redirects are not counted, nor are links that are typed already, or that stay on their page and so have no path. */
function isPlainLink({ mounts, values, targets }: JudgedLink): boolean {
  const hasNoPath = optionsOf(targets).every(
    (one) => isNullish(one) || (one instanceof Target && one.parts.needsNoRoute),
  );
  return !mounts && !hasNoPath && !values.some(({ address }) => address.kind === 'typed');
}

function removeDoneTodos(outcomes: readonly Outcome[]): void {
  for (const draft of unique(outcomes.map(({ item }) => item.draft)).filter(hasTodos)) {
    const placesOf = (isLeft: boolean): TodoPlace[] =>
      outcomes.flatMap(
        ({ item, skip }) => (item.draft === draft && Boolean(skip) === isLeft && item.todoPlace()) || [],
      );
    removeTodos(draft, placesOf(false), placesOf(true));
  }
}

function insertTodos(outcomes: readonly Outcome[], bounds: Bounds): void {
  const todos = new Todos();
  for (const { item, skip } of outcomes) {
    const place = skip && bounds.mayChange(item.draft.file) ? item.todoPlace() : undefined;
    if (!skip || !place) continue;
    const [cause, advice] = REASONS[skip.reason];
    todos.add(item.draft, place, `This ${item.kind} was left, as ${cause}.`, `${advice}.`);
  }
}
