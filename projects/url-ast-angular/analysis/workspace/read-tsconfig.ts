import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type TS from 'typescript';
import { ng, ts } from '../compilers';
import { withSlashes, type Problem } from '../site';
import { CannotRun } from './cannot-run';
import { readJson } from './read-json';

/** What an app's tsconfig says, with those that it extends. */
export interface Tsconfig {
  readonly path: string;
  /** The files that it names, without tests and stories. */
  readonly rootFiles: readonly string[];
  readonly options: TS.CompilerOptions;
  readonly hasStrictTemplates: boolean;
  readonly problems: readonly Problem[];
}

interface TsconfigJson {
  readonly angularCompilerOptions?: { readonly strictTemplates?: boolean };
}

interface Manifest {
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

const NOT_SHIPPED = /\.(spec|test|stories|cy|e2e|e2e-spec)\.[cm]?tsx?$/;
/** TypeScript's codes for a base config that is not there. Other complaints are of options that do not matter here. */
const MISSING_BASE = [5083, 6053];
const FIRST_STRICT_BY_DEFAULT = 22;

/**
 * Reads a tsconfig. One that only refers to others stands for the first of them that has files.
 * @throws `CannotRun` if it is broken, or names no file.
 */
export function readTsconfig(path: string): Tsconfig {
  readJson(path);
  const file = ts.readJsonConfigFile(withSlashes(path), (name) => ts.sys.readFile(name));
  const parsed = ts.parseJsonSourceFileConfigFileContent(file, ts.sys, dirname(path), undefined, path);
  const rootFiles = parsed.fileNames.filter((name) => !NOT_SHIPPED.test(name) && existsSync(name));
  if (rootFiles.length === 0) {
    const [reference] = parsed.projectReferences ?? [];
    if (!reference || reference.circular) throw new CannotRun(`${path} names no source file that exists.`);
    return readTsconfig(ts.resolveProjectReferencePath(reference));
  }

  const stated = [path, ...(file.extendedSourceFiles ?? [])]
    .filter((name) => existsSync(name))
    .map((name) => (readJson(name) as TsconfigJson).angularCompilerOptions?.strictTemplates)
    .find((isStrict) => isStrict !== undefined);
  return {
    path: file.fileName,
    rootFiles,
    options: parsed.options,
    hasStrictTemplates: stated ?? angularMajorIn(dirname(path)) >= FIRST_STRICT_BY_DEFAULT,
    problems: parsed.errors
      .filter(({ code }) => MISSING_BASE.includes(code))
      .map(({ messageText }) => ({
        file: file.fileName,
        line: 1,
        message: ts.flattenDiagnosticMessageText(messageText, ' '),
      })),
  };
}

/** The major that the nearest package.json asks for, since the compiler in use need not be the app's own. */
function angularMajorIn(folder: string): number {
  const path = join(folder, 'package.json');
  const { dependencies, devDependencies } = existsSync(path) ? (readJson(path) as Manifest) : ({} as Manifest);
  const major = /\d+/.exec({ ...devDependencies, ...dependencies }['@angular/core'] ?? '');
  if (major) return Number(major[0]);
  return dirname(folder) === folder ? Number(ng.VERSION.major) : angularMajorIn(dirname(folder));
}
