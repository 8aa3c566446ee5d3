import type TS from 'typescript';
import { addTo, reachableFrom } from '../collections';
import { ts } from '../compilers';
import type { Names } from './names';
import { calleeNameOf, decoratorsOf, hasModifier, nameOf, unwrapped } from './syntax';

/** A class of the app. */
export type Class = TS.ClassLikeDeclaration;

/** What declares a member. A constructor's parameter can. */
export type Member = TS.ClassElement | TS.ParameterDeclaration;

/** Which of the app's classes extends which. */
export class Classes {
  private readonly bases = new Map<Class, Class>();
  private readonly heirs = new Map<Class, Class[]>();

  constructor(
    readonly all: readonly Class[],
    names: Names,
  ) {
    for (const type of all) {
      const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
      const base = clause && names.declarationOf(unwrapped(clause.expression));
      if (!base || !ts.isClassLike(base)) continue;
      this.bases.set(type, base);
      addTo(this.heirs, base, type);
    }
  }

  /** A class, its base, and so on up. */
  lineageOf(type: Class): Class[] {
    return [...reachableFrom([type], (one) => [this.bases.get(one) ?? one])];
  }

  /** A class, and all that extend it. */
  familyOf(type: Class): Class[] {
    return [...reachableFrom([type], (one) => this.heirs.get(one) ?? [])];
  }

  /** The member of a class's instances, or with `static` its own. It may be inherited. */
  memberOf(type: Class, name: string, side: 'instance' | 'static' = 'instance'): Member | undefined {
    const isWanted = (member: Member): boolean =>
      nameOf(member) === name && hasModifier(member, ts.ModifierFlags.Static) === (side === 'static');
    return this.lineageOf(type).flatMap(membersOf).find(isWanted);
  }
}

function membersOf(type: Class): Member[] {
  return type.members.flatMap((member): Member[] => {
    if (ts.isConstructorDeclaration(member)) {
      return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
    }
    const isOverload = ts.isMethodDeclaration(member) && !member.body;
    return isOverload || ts.isSetAccessor(member) ? [] : [member];
  });
}

/** The argument of a class's decorator, if it has one of those named. */
export function decorationOf(type: Class, ...decorators: string[]): TS.Expression | undefined {
  return decoratorsOf(type).find((call) => decorators.includes(calleeNameOf(call) ?? ''))?.arguments[0];
}
