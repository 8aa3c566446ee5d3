import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type TS from 'typescript';
import { ts } from '../compilers';
import type { Tsconfig } from '../workspace/read-tsconfig';

/** What an import leads to: a file of the app, a package or an asset, or nothing although it should. */
export type ImportKind = 'file' | 'package' | 'missing';

/** The app's own files, with no package among them. */
export interface AppProgram {
  readonly program: TS.Program;
  /** The files that the tsconfig names. */
  readonly rootFiles: readonly string[];
  /** For each file that some build swaps for another, those others. The program has them too. */
  readonly replacements: ReadonlyMap<string, readonly string[]>;
  /** By the import's module specifier. */
  readonly imports: ReadonlyMap<TS.Node, ImportKind>;
  /** The files that are there, and cannot be opened. */
  readonly unreadable: readonly string[];
}

/** These are known by their names, even where a path alias leads to their source. */
const KNOWN_PACKAGES = /^(@angular\/|(url-ast-angular|rxjs)(\/|$))/;

/** Parses an app. Packages are left out, so the result is the same whether or not they are installed. */
export function createProgram(
  tsconfig: Tsconfig,
  replacements: AppProgram['replacements'],
  onFile: () => void,
): AppProgram {
  const options: TS.CompilerOptions = {
    ...tsconfig.options,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: false,
    checkJs: false,
    resolveJsonModule: false,
    noLib: true,
    types: [],
  };
  const imports = new Map<TS.Node, ImportKind>();
  const unreadable: string[] = [];
  const host = ts.createCompilerHost(options, true);
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), (name) => name, options);

  const resolveImport = (literal: TS.StringLiteralLike, from: string): TS.ResolvedModuleFull | undefined => {
    imports.set(literal, 'package');
    if (KNOWN_PACKAGES.test(literal.text)) return undefined;
    const found = ts.resolveModuleName(literal.text, from, options, host, cache).resolvedModule;
    if (!found && isMissing(literal.text, from, options)) imports.set(literal, 'missing');
    if (!found || !isAppSource(found.resolvedFileName)) return undefined;
    imports.set(literal, 'file');
    // A workspace's own package is linked into node_modules, and is the app's source all the same.
    return { ...found, isExternalLibraryImport: false };
  };
  const program = ts.createProgram([...tsconfig.rootFiles, ...[...replacements.values()].flat()], options, {
    ...host,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
    getSourceFile(name, ...rest) {
      onFile();
      const file = host.getSourceFile(name, ...rest);
      if (!file && existsSync(name)) unreadable.push(name);
      return file;
    },
    resolveModuleNameLiterals: (literals, from) =>
      literals.map((literal) => ({ resolvedModule: resolveImport(literal, from) })),
    resolveTypeReferenceDirectiveReferences: (names) =>
      names.map(() => ({ resolvedTypeReferenceDirective: undefined })),
  });
  return { program, rootFiles: tsconfig.rootFiles, replacements, imports, unreadable };
}

function isAppSource(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path) && !path.includes('/node_modules/');
}

/** Whether an import that leads to no module was meant for the app's own source. */
function isMissing(specifier: string, from: string, { paths = {}, baseUrl }: TS.CompilerOptions): boolean {
  if (specifier.startsWith('.')) return !existsSync(resolve(dirname(from), specifier));
  if (/\.(json|s?css|svg|png|html|txt|md)$/.test(specifier)) return false;
  const isAlias = Object.entries(paths).some(
    ([alias, targets]) => fitsAlias(specifier, alias) && !targets.some((target) => target.includes('node_modules')),
  );
  const [firstFolder = '', ...rest] = specifier.split('/');
  return isAlias || (baseUrl !== undefined && rest.length > 0 && existsSync(join(baseUrl, firstFolder)));
}

function fitsAlias(specifier: string, alias: string): boolean {
  const [start = '', end] = alias.split('*');
  if (end === undefined) return specifier === alias;
  // An alias for everything says nothing of this import.
  return start !== '' && specifier.startsWith(start) && specifier.endsWith(end);
}
