import type TS from 'typescript';
import { ts } from '../compilers';
import type { AppProgram } from './program';

/** What a name in the source stands for. */
export type Meaning =
  | { readonly kind: 'declared'; readonly declaration: TS.Declaration }
  /** `name` is `undefined` for the package as a whole. */
  | { readonly kind: 'imported'; readonly from: string; readonly name: string | undefined }
  | { readonly kind: 'missing' }
  | { readonly kind: 'global' };

/** Follows names through imports and re-exports. It asks TypeScript for symbols only, which needs no type check. */
export class Names {
  readonly checker: TS.TypeChecker;

  constructor(private readonly app: AppProgram) {
    this.checker = app.program.getTypeChecker();
  }

  /** The meaning of an identifier, a qualified name or a module specifier. */
  meaningOf(name: TS.Node): Meaning {
    if (ts.isStringLiteralLike(name) && this.app.imports.get(name) !== 'file') return this.meaningOfImport(name);
    const isShorthand = ts.isShorthandPropertyAssignment(name.parent);
    return this.meaningOfSymbol(
      isShorthand
        ? this.checker.getShorthandAssignmentValueSymbol(name.parent)
        : this.checker.getSymbolAtLocation(name),
    );
  }

  /** The declaration of a name, if the app has it. */
  declarationOf(name: TS.Node): TS.Declaration | undefined {
    const meaning = this.meaningOf(name);
    return meaning.kind === 'declared' ? meaning.declaration : undefined;
  }

  /** The meaning of what a file or a namespace exports under a name. */
  exportOf(module: TS.SourceFile | TS.ModuleDeclaration, name: string): Meaning {
    const symbol = this.checker.getSymbolAtLocation(ts.isSourceFile(module) ? module : module.name);
    const exported = symbol && this.checker.tryGetMemberInModuleExports(name, symbol);
    return exported ? this.meaningOfSymbol(exported) : { kind: 'missing' };
  }

  /** The files that hold what a module exports. */
  filesExportedBy(module: TS.SourceFile): TS.SourceFile[] {
    const symbol = this.checker.getSymbolAtLocation(module);
    return (symbol ? this.checker.getExportsOfModule(symbol) : [])
      .map((exported) => this.meaningOfSymbol(exported))
      .flatMap((meaning) => (meaning.kind === 'declared' ? meaning.declaration.getSourceFile() : []));
  }

  private meaningOfSymbol(symbol: TS.Symbol | undefined, seen: readonly TS.Symbol[] = []): Meaning {
    const declaration = symbol && mainDeclarationOf(symbol);
    if (!symbol || !declaration || seen.includes(symbol)) return { kind: seen.length > 0 ? 'missing' : 'global' };
    if (!(symbol.flags & ts.SymbolFlags.Alias)) return { kind: 'declared', declaration };

    const specifier = specifierOf(declaration);
    if (specifier && this.app.imports.get(specifier) !== 'file') return this.meaningOfImport(specifier, declaration);
    return this.meaningOfSymbol(this.checker.getImmediateAliasedSymbol(symbol), [...seen, symbol]);
  }

  private meaningOfImport(specifier: TS.StringLiteralLike, alias?: TS.Declaration): Meaning {
    if (this.app.imports.get(specifier) === 'missing') return { kind: 'missing' };
    return { kind: 'imported', from: specifier.text, name: alias && importedNameOf(alias) };
  }
}

/** Of a function's overloads, the one with the body. Of a value and a type with one name, the value. */
function mainDeclarationOf({ declarations = [], valueDeclaration }: TS.Symbol): TS.Declaration | undefined {
  const withBody = declarations.find((declaration) => ts.isFunctionDeclaration(declaration) && declaration.body);
  return withBody ?? valueDeclaration ?? declarations[0];
}

function specifierOf(alias: TS.Declaration): TS.StringLiteralLike | undefined {
  const statement = ts.findAncestor(alias, (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node));
  return statement?.moduleSpecifier as TS.StringLiteralLike | undefined;
}

function importedNameOf(alias: TS.Declaration): string | undefined {
  if (ts.isImportSpecifier(alias) || ts.isExportSpecifier(alias)) return (alias.propertyName ?? alias.name).text;
  return ts.isImportClause(alias) ? 'default' : undefined;
}
