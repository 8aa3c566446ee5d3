import type TS from 'typescript';
import { ts } from '../compilers';
import type { Meaning } from '../source/names';
import { hasModifier, nameOf } from '../source/syntax';
import { either, MISSING_IMPORT, Shape, Thing, Unknown, type Value } from '../values/value';
import { ClassValue } from './class-value';
import { AppFunction } from './functions';
import { globalNamed, PackageValue } from './packages';
import type { Scope } from './scope';
import { readVariable } from './variables';

const OTHER_BUILD = new Unknown('another build replaces its file');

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
      return inEveryBuild(meaning.declaration, scope, reader);
    case 'imported':
      return new PackageValue(meaning.from, meaning.name ?? '');
    case 'missing':
      return new Unknown(MISSING_IMPORT, name);
    case 'global':
      return globalNamed(name);
  }
}

/** What another file imports may come from any of the files that some build has in this one's place. */
function inEveryBuild(declaration: TS.Declaration, scope: Scope, reader?: TS.Node): Value {
  const value = valueOfDeclaration(declaration, scope, reader);
  const file = declaration.getSourceFile();
  const replacements =
    declaration === file || reader?.getSourceFile() === file ? [] : scope.source.replacementsOf(file);
  const isDefault = ts.isExportAssignment(declaration) || hasModifier(declaration, ts.ModifierFlags.Default);
  const others = replacements.map((other) => {
    const meaning = other && scope.source.names.exportOf(other, (!isDefault && nameOf(declaration)) || 'default');
    return meaning?.kind === 'declared' ? valueOfDeclaration(meaning.declaration, scope) : OTHER_BUILD;
  });
  return others.length > 0 ? either([value, ...others]) : value;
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
