import { ts } from '../compilers';
import type { Class, Member } from '../source/classes';
import { classAround, hasModifier, nameOf } from '../source/syntax';
import { callValue } from '../values/methods';
import { Unknown, type Value } from '../values/value';
import { AppFunction } from './functions';
import type { Scope } from './scope';

/** What a field may also be where other code changes it. */
export const SET_ELSEWHERE = new Unknown('its field is set from outside the class');

/** The value of a getter, or a method as a function. */
export function readAccessor(member: Member, scope: Scope): Value {
  if (ts.isGetAccessor(member)) return callValue(new AppFunction(member, scope), [], member);
  return ts.isMethodDeclaration(member) ? new AppFunction(member, scope) : new Unknown();
}

/** Whether a template, or code outside its class, may change a field. */
export function isSetFromOutside(member: Member, { source }: Scope): boolean {
  const name = nameOf(member) ?? '';
  if (source.changedInTemplates.has(name)) return true;
  if (hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier)) return false;
  return source.writes.toOthersField(name).some(({ key }) => {
    const declaration = source.names.declarationOf(key);
    const owner = declaration && classAround(declaration);
    return (
      !declaration || (owner !== undefined && source.classes.lineageOf(classAround(member) as Class).includes(owner))
    );
  });
}
