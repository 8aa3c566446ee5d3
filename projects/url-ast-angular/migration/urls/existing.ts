import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import type { Scope } from '../../analysis/evaluation/scope';
import type { Source } from '../../analysis/source/source';
import { decoratorsOf, hasModifier, holderOf } from '../../analysis/source/syntax';
import { TemplateValue } from '../../analysis/values/typed-urls';
import { filesLoadedWith } from '../app/loaded-files';
import type { Url } from './url';

/** The templates that any file of the app could import, in the order in which they are declared. */
export function existingUrls(scope: Scope): Url[] {
  const { source } = scope;
  const declarations = source
    .callsOf('typedUrl', 'child')
    .map(holderOf)
    .filter((holder) => ts.isVariableDeclaration(holder))
    .filter((declaration) => hasModifier(declaration, ts.ModifierFlags.Export))
    .sort((one, other) => one.pos - other.pos);
  return declarations.flatMap((declaration) => {
    const { name } = declaration;
    const file = declaration.getSourceFile();
    const isTopLevel = declaration.parent.parent.parent === file;
    if (!ts.isIdentifier(name) || !isTopLevel) return [];
    const value = scope.evaluate(name);
    if (!(value instanceof TemplateValue) || !value.isForRouter || bringsComponents(file, source)) return [];
    const { pattern, opaqueNames } = value.template;
    return pattern.ast.hasPath ? { pattern, opaqueNames, name: name.text, file: file.fileName } : [];
  });
}

/** Whether importing a file loads some component or service. A link would then pull in a lazy page, or close a cycle. */
export function bringsComponents(file: TS.SourceFile, source: Source): boolean {
  const statements = filesLoadedWith(file, source).flatMap((one) => one.statements);
  return statements.some((statement) => decoratorsOf(statement).length > 0);
}
