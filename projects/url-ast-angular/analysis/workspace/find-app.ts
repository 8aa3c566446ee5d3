import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { addTo } from '../collections';
import { withSlashes } from '../site';
import { CannotRun } from './cannot-run';
import { readJson, tryJson } from './read-json';

/** How a user names an app. */
export interface AppChoice {
  /** An absolute path. */
  readonly folder: string;
  readonly project?: string | undefined;
  /** From the folder, or else from the current one. */
  readonly tsconfig?: string | undefined;
}

/** What a workspace says of an app. Paths are absolute. */
export interface AppLocation {
  readonly tsconfig: string;
  /** The folder of the app's own source, without the workspace's libraries. */
  readonly sourceRoot: string;
  /** For each file that some build swaps for another, those others. */
  readonly replacements: ReadonlyMap<string, readonly string[]>;
}

interface BuildOptions {
  readonly tsConfig?: string;
  readonly fileReplacements?: readonly { readonly replace?: string; readonly with?: string }[];
}

interface Target {
  readonly builder?: string;
  readonly executor?: string;
  readonly options?: BuildOptions;
  readonly configurations?: Readonly<Record<string, BuildOptions>>;
}

interface ProjectJson {
  readonly name?: string;
  readonly projectType?: string;
  readonly sourceRoot?: string;
  readonly architect?: Readonly<Record<string, Target | undefined>>;
  readonly targets?: Readonly<Record<string, Target | undefined>>;
}

/** The paths in a project's settings start at its workspace, and not at its own folder. */
interface Project {
  readonly name: string;
  readonly json: ProjectJson;
  readonly folder: string;
  readonly workspace: string;
}

const NOT_SEARCHED = /^(\.|(node_modules|dist|tmp|coverage)$)/;
const MAX_DEPTH = 6;
const ANGULAR_BUILDER = /angular|ngx-|analog/;
const SERVER_BUILDER = /node|nest|express/;

/**
 * Finds the app that a choice names.
 * @throws `CannotRun` if it names none, or several.
 */
export function findApp({ folder, project, tsconfig }: AppChoice): AppLocation {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new CannotRun(`${folder} is no folder.`);
  if (tsconfig !== undefined) {
    if (project !== undefined) throw new CannotRun('Give --project or --tsconfig, and not both.');
    const found = [resolve(folder, tsconfig), resolve(tsconfig)].find((path) => existsSync(path));
    if (!found) throw new CannotRun(`There is no ${tsconfig}.`);
    return { tsconfig: found, sourceRoot: dirname(found), replacements: new Map() };
  }

  const apps = appsIn(folder);
  const names = apps.map(({ name }) => name).join(', ');
  const [app, another] = apps.filter(({ name }) => project === undefined || name === project);
  if (apps.length === 0) {
    const [lower] = foldersWith('angular.json', folder).filter((one) => one !== folder);
    const advice = lower ? `Try the folder ${relative(folder, lower)}.` : 'Give its folder, or --tsconfig.';
    throw new CannotRun(`No angular.json or project.json in ${folder} names an app. ${advice}`);
  }
  if (!app) throw new CannotRun(`No app is named "${project}". There is: ${names}.`);
  if (another) throw new CannotRun(`There are several apps, so pick one with --project: ${names}.`);

  return locationOf(app);
}

/** Each app in a folder, by its name. */
export function findApps(folder: string): Map<string, AppLocation> {
  return new Map(appsIn(folder).map((app) => [app.name, locationOf(app)]));
}

function locationOf(app: Project): AppLocation {
  const tsconfig = tsconfigOf(app) as string;
  const { sourceRoot } = app.json;
  return {
    tsconfig,
    sourceRoot: sourceRoot === undefined ? dirname(tsconfig) : pathIn(app, sourceRoot),
    replacements: replacementsOf(app),
  };
}

function replacementsOf(app: Project): Map<string, string[]> {
  const replacements = new Map<string, string[]>();
  for (const { replace, with: other } of buildOptionsOf(app).flatMap(({ fileReplacements = [] }) => fileReplacements)) {
    if (replace && other) addTo(replacements, withSlashes(pathIn(app, replace)), withSlashes(pathIn(app, other)));
  }
  return replacements;
}

function appsIn(folder: string): Project[] {
  const ofCli = cliProjects(folder);
  const projects = ofCli.length > 0 ? ofCli : nxProjects(folder, nxWorkspaceOf(folder) ?? folder);
  const apps = projects.filter((project) => project.json.projectType !== 'library' && tsconfigOf(project));
  // An Nx workspace may hold a server too.
  const builtByAngular = apps.filter((app) => {
    const { builder, executor = builder ?? '' } = buildOf(app) ?? {};
    return ofCli.length > 0 ? !SERVER_BUILDER.test(executor) : ANGULAR_BUILDER.test(executor);
  });
  return builtByAngular.length > 0 ? builtByAngular : apps;
}

function cliProjects(folder: string): Project[] {
  const path = join(folder, 'angular.json');
  if (!existsSync(path)) return [];
  const { projects } = readJson(path) as { projects?: Record<string, ProjectJson | string | null> };
  // An older Nx lists only the folders of its projects here.
  return Object.entries(projects ?? {}).flatMap(([name, json]) =>
    json && typeof json === 'object' ? { name, json, folder, workspace: folder } : [],
  );
}

function nxProjects(top: string, workspace: string): Project[] {
  return foldersWith('project.json', top).flatMap((folder) => {
    // A generator's template has that name too, and need not parse.
    const path = join(folder, 'project.json');
    const json = (folder === top ? readJson(path) : tryJson(path)) as ProjectJson | undefined;
    return json ? { name: json.name ?? basename(folder), json, folder, workspace } : [];
  });
}

/** A folder and those below it, where they have a file of some name. */
function foldersWith(file: string, folder: string, depth = 0): string[] {
  const entries = depth < MAX_DEPTH ? readdirSync(folder, { withFileTypes: true }) : [];
  const below = entries
    .filter((entry) => entry.isDirectory() && !NOT_SEARCHED.test(entry.name))
    .flatMap(({ name }) => foldersWith(file, join(folder, name), depth + 1));
  return existsSync(join(folder, file)) ? [folder, ...below] : below;
}

function nxWorkspaceOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'nx.json'))) return folder;
  return dirname(folder) === folder ? undefined : nxWorkspaceOf(dirname(folder));
}

function buildOf({ json }: Project): Target | undefined {
  return (json.architect ?? json.targets)?.['build'];
}

function buildOptionsOf(project: Project): BuildOptions[] {
  const { options = {}, configurations = {} } = buildOf(project) ?? {};
  return [options, ...Object.values(configurations)];
}

function tsconfigOf(project: Project): string | undefined {
  const named = buildOptionsOf(project).find(({ tsConfig }) => tsConfig)?.tsConfig;
  if (named) return pathIn(project, named);
  // Nx can infer the build, and then the project does not spell it out.
  const usual = join(project.folder, 'tsconfig.app.json');
  return existsSync(join(project.folder, 'project.json')) && existsSync(usual) ? usual : undefined;
}

function pathIn({ folder, workspace }: Project, path: string): string {
  return resolve(workspace, path.replace('{workspaceRoot}', workspace).replace('{projectRoot}', folder));
}
