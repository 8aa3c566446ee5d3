import type TS from 'typescript';
import { ts } from '../compilers';
import type { Meaning } from '../source/names';
import { nameOf } from '../source/syntax';
import { Shape, Thing, Unknown, type Value } from '../values/value';
import { AppFunction } from './functions';
import { ClassValue } from './instances';
import { globalNamed, PackageValue } from './packages';
import type { Scope } from './scope';
import { readVariable } from './variables';

/** A file or a namespace of the app, as `import()` gives it. */
export class ModuleValue extends Thing {
  constructor(
    private readonly module: TS.SourceFile | TS.ModuleDeclaration,
    private readonly scope: Scope,
  ) {
    super();
  }

  override member(name: string): Value {
    return valueOfMeaning(this.scope.source.names.exportOf(this.module, name), name, this.scope);
  }
}

/** The value of a name. `reader` is the identifier that reads it, if there is one. */
export function valueOfMeaning(meaning: Meaning, name: string, scope: Scope, reader?: TS.Node): Value {
  switch (meaning.kind) {
    case 'declared':
      return valueOfDeclaration(meaning.declaration, scope, reader);
    case 'imported':
      return new PackageValue(meaning.from, meaning.name ?? '');
    case 'missing':
      return new Unknown(`the import of ${name} leads to nothing`, name);
    case 'global':
      return globalNamed(name);
  }
}

function valueOfDeclaration(declaration: TS.Declaration, from: Scope, reader?: TS.Node): Value {
  if (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration)) {
    return readVariable(declaration, from, reader);
  }
  const scope = ts.isSourceFile(declaration) ? from.outermost : from.holding(declaration);
  return scope.remember(declaration, () => {
    if (ts.isSourceFile(declaration) || ts.isModuleDeclaration(declaration)) return new ModuleValue(declaration, scope);
    if (ts.isClassLike(declaration)) return new ClassValue(declaration, scope);
    if (ts.isFunctionDeclaration(declaration)) return new AppFunction(declaration, scope);
    if (ts.isExportAssignment(declaration)) return scope.evaluate(declaration.expression);
    if (ts.isEnumMember(declaration)) return valueOfEnumMember(declaration, scope);
    if (!ts.isEnumDeclaration(declaration)) return new Unknown();
    return new Shape(
      new Map(declaration.members.map((one) => [nameOf(one) ?? '', () => valueOfDeclaration(one, scope)])),
    );
  });
}

function valueOfEnumMember(member: TS.EnumMember, scope: Scope): Value {
  if (member.initializer) return scope.evaluate(member.initializer);
  return scope.source.names.checker.getConstantValue(member) ?? new Unknown();
}
