import type TS from 'typescript';
import { ts } from '../../analysis/compilers';
import { Instance } from '../../analysis/evaluation/instances';
import type { Class } from '../../analysis/source/classes';
import {
  classAround,
  hasModifier,
  isAccess,
  isCalled,
  isThis,
  keyOf,
  someNode,
  unwrapped,
} from '../../analysis/source/syntax';
import { memberOf } from '../../analysis/values/operators';
import type { Value } from '../../analysis/values/value';
import type { Workshop } from '../workshop';
import { isPrivate } from '../editing/unused';
import { constantOf } from './constants';

/** The text of an object's `readonly` field, if no subclass, constructor or spec may give it another. */
export function readonlyFieldOf(
  object: Value,
  name: string,
  { analysis: { scope }, specs }: Workshop,
): string | undefined {
  const field = object instanceof Instance ? scope.source.classes.memberOf(object.type, name) : undefined;
  if (
    !field ||
    !ts.isPropertyDeclaration(field) ||
    !field.initializer ||
    !hasModifier(field, ts.ModifierFlags.Readonly)
  )
    return undefined;
  const text = constantOf(field.initializer, scope);
  const isFixed = typeof text === 'string' && memberOf(object, name) === text && !specs.maySet(field, text);
  return isFixed ? text : undefined;
}

/** The same for `this.path` or `this.service.path`, if that code may be dropped. */
export function readonlyFieldReadBy(expression: TS.Expression, workshop: Workshop): string | undefined {
  const node = unwrapped(expression);
  const owner = classAround(node);
  if (!ts.isPropertyAccessExpression(node) || !owner) return undefined;
  const holder = node.expression;
  const isOfField = ts.isPropertyAccessExpression(holder) && isThis(holder.expression);
  if (!isThis(holder) && !(isOfField && staysInUse(holder.name.text, owner, workshop))) return undefined;
  return readonlyFieldOf(workshop.analysis.scope.evaluate(holder), node.name.text, workshop);
}

/** `noUnusedLocals` refuses a private service that nothing reads. One whose method is called is still read. */
function staysInUse(service: string, owner: Class, { analysis }: Workshop): boolean {
  const member = analysis.scope.source.classes.memberOf(owner, service);
  const callsIt = (node: TS.Node): boolean =>
    isAccess(node) && keyOf(node) === service && isAccess(node.parent) && isCalled(node.parent);
  return member !== undefined && (!isPrivate(member) || someNode(owner, callsIt));
}
