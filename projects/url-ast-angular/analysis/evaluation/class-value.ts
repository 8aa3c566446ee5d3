import { ts } from '../compilers';
import { decorationOf, type Class } from '../source/classes';
import { nameOf } from '../source/syntax';
import { either, Unknown, type Value } from '../values/value';
import { isSetFromOutside, readAccessor, SET_ELSEWHERE } from './members';
import { Injectable } from './packages';
import type { Scope } from './scope';
import { behindName } from './variables';

/** A class of the app as a value. */
export class ClassValue extends Injectable {
  constructor(
    readonly type: Class,
    private readonly scope: Scope,
  ) {
    super();
  }

  /** The argument of its decorator, if it has one of those named. */
  decoration(...decorators: string[]): Value {
    const argument = decorationOf(this.type, ...decorators);
    return argument && this.scope.remember(argument, () => this.scope.evaluate(argument));
  }

  override inject(): Value {
    const instance = this.scope.evaluator.instanceOf(this.type, 'service');
    const isReplaced = this.scope.source.providersOf(nameOf(this.type) ?? '').length > 0;
    return isReplaced ? either([instance, new Unknown('a provider replaces its service')]) : instance;
  }

  override member(name: string): Value {
    const { classes, writes } = this.scope.source;
    const member = classes.memberOf(this.type, name, 'static');
    if (!member) return super.member(name);
    const scope = this.scope.enter({ node: member.parent, self: this });
    if (!ts.isPropertyDeclaration(member)) return readAccessor(member, scope);
    const isChanged = writes.toOwnField(name).length > 0 || isSetFromOutside(member, scope);
    return this.scope.remember(member, () => {
      const first = member.initializer ? scope.evaluate(member.initializer) : new Unknown();
      return behindName(isChanged ? either([first, SET_ELSEWHERE]) : first, name);
    });
  }
}
