import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type TS from 'typescript';
import { reachableFrom } from '../collections';
import { ng, ts } from '../compilers';
import { withSlashes, type Problem } from '../site';
import { CannotRun } from './cannot-run';
import { readJson, tryJson } from './read-json';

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
  readonly extends?: string | readonly string[];
  readonly angularCompilerOptions?: { readonly strictTemplates?: boolean };
}

interface Manifest {
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

/** The names of specs and stories. */
export const NOT_SHIPPED = /\.(spec|test|stories|cy|e2e|e2e-spec)\.[cm]?tsx?$/;
/** TypeScript's codes for a base config that is not there. Other complaints are of options that do not matter here. */
const MISSING_BASE = [5083, 6053];
const FIRST_STRICT_BY_DEFAULT = 22;

/**
 * Reads a tsconfig. One that only refers to others stands for the first of them that has files.
 * @throws `CannotRun` if it is broken, or names no file.
 */
export function readTsconfig(path: string): Tsconfig {
  readJson(path);
  const referredBy = (name: string): string[] =>
    (parse(name).projectReferences ?? []).map(ts.resolveProjectReferencePath);
  for (const name of reachableFrom([path], referredBy)) {
    const parsed = parse(name);
    const rootFiles = parsed.fileNames.filter((file) => !NOT_SHIPPED.test(file) && existsSync(file));
    const isForTests = name !== path && NOT_SHIPPED.test(name.replace(/json$/, 'ts'));
    if (rootFiles.length > 0 && !isForTests) return tsconfigOf(withSlashes(name), parsed, rootFiles);
  }
  throw new CannotRun(`${path} names no source file that exists.`);
}

function parse(path: string): TS.ParsedCommandLine {
  return ts.parseJsonConfigFileContent(tryJson(path) ?? { files: [] }, ts.sys, dirname(path), undefined, path);
}

/** What a config says of `strictTemplates`, or else the last of its bases that does. */
function statedStrictness(path: string, heirs: readonly string[] = []): boolean | undefined {
  const { angularCompilerOptions, extends: bases = [] } = (
    heirs.includes(path) ? {} : (tryJson(path) ?? {})
  ) as TsconfigJson;
  const inherited = [bases].flat().map((base) => statedStrictness(pathOfBase(base, path), [...heirs, path]));
  return angularCompilerOptions?.strictTemplates ?? inherited.findLast((isStrict) => isStrict !== undefined);
}

function pathOfBase(base: string, heir: string): string {
  try {
    return createRequire(heir).resolve(base);
  } catch {
    return '';
  }
}

function tsconfigOf(path: string, parsed: TS.ParsedCommandLine, rootFiles: readonly string[]): Tsconfig {
  return {
    path,
    rootFiles,
    options: parsed.options,
    hasStrictTemplates: statedStrictness(path) ?? angularMajorIn(dirname(path)) >= FIRST_STRICT_BY_DEFAULT,
    problems: parsed.errors
      .filter(({ code }) => MISSING_BASE.includes(code))
      .map(({ messageText }) => ({
        file: path,
        line: 1,
        message: ts.flattenDiagnosticMessageText(messageText, ' '),
        isGap: true,
      })),
  };
}

/** The major that the nearest package.json asks for, since the compiler in use need not be the app's own. */
function angularMajorIn(folder: string): number {
  const path = join(folder, 'package.json');
  const { dependencies, devDependencies } = (tryJson(path) ?? {}) as Manifest;
  const major = /\d+/.exec({ ...devDependencies, ...dependencies }['@angular/core'] ?? '');
  if (major) return Number(major[0]);
  return dirname(folder) === folder ? Number(ng.VERSION.major) : angularMajorIn(dirname(folder));
}
