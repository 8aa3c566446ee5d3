import type TS from 'typescript';
import { unique } from '../collections';
import { ts } from '../compilers';
import type { Class, Member } from '../source/classes';
import { classAround, containerOf, decoratorsOf, hasModifier, nameOf } from '../source/syntax';
import { isReplacement, type Write } from '../source/writes';
import { behindPrefix, isNullish, knownText, memberOf } from '../values/operators';
import { Callable, either, itemsOf, List, optionsOf, Thing, Unknown, type Value } from '../values/value';
import { afterWrite } from './changes';
import { ClassValue } from './class-value';
import { orDeclared, valueOfType } from './declared';
import { isSetFromOutside, readAccessor, SET_ELSEWHERE } from './members';
import type { Scope } from './scope';
import { behindName, readVariable } from './variables';

/** How an object came to be. A `component` or a `new` one is of just its class, and the others may be of an heir. */
type Role = 'service' | 'data' | 'component' | 'new';

/** An object of one of the app's classes. */
export class Instance extends Thing {
  private readonly scope: Scope;

  constructor(
    readonly type: Class,
    private readonly role: Role,
    outer: Scope,
    private readonly args?: readonly Value[],
  ) {
    super();
    this.scope = outer.enter({ node: type, self: this });
  }

  override member(name: string): Value {
    const { classes } = this.scope.source;
    if (name === 'transform' && this.isPrefixPipe()) return new Callable(([path]) => behindPrefix(path));
    const members = unique(this.types().flatMap((type) => classes.memberOf(type, name) ?? []));
    const defined = members.filter((member) => !hasModifier(member, ts.ModifierFlags.Abstract));
    const values = defined.map((member) => this.scope.remember(member.name ?? member, () => this.read(member, name)));
    return behindName(values.length === 1 ? values[0] : either(values), name);
  }

  private types(): Class[] {
    const isExact = this.role === 'component' || this.role === 'new';
    return isExact ? [this.type] : this.scope.source.classes.familyOf(this.type);
  }

  private isPrefixPipe(): boolean {
    const name = knownText(memberOf(new ClassValue(this.type, this.scope.outermost).decoration('Pipe'), 'name'));
    return name !== undefined && this.scope.evaluator.prefixPipes.includes(name);
  }

  private read(member: Member, name: string): Value {
    const { scope } = this;
    if (!ts.isPropertyDeclaration(member) && !ts.isParameter(member)) return readAccessor(member, scope);
    if (this.isGiven(member, name))
      return orDeclared(new Unknown('it comes from an input, or from data'), member, scope);

    const writes = this.writesTo(name);
    const first = ts.isParameter(member) ? readVariable(member, this.scopeOf(member)) : firstValueOf(member, scope);
    // An empty first value only fills the time until the real one is there.
    let value = isBlank(first) && !writes.some((write) => !isReplacement(write)) ? either([]) : first;
    for (const write of writes) value = afterWrite(value, write, this.scopeOf(write.node), this.isPartOfSetUp(write));
    if (optionsOf(value).length === 0) {
      const staysEmpty = hasModifier(member, ts.ModifierFlags.Readonly) && first !== undefined;
      return staysEmpty ? first : orDeclared(new Unknown(), member, scope, first);
    }
    const mayDiffer = isSetFromOutside(member, scope) || this.writesTo(undefined).length > 0;
    return orDeclared(mayDiffer ? either([value, SET_ELSEWHERE]) : value, member, scope, first);
  }

  /** Whether a field gets its value from a template, from a decorator, or from a server. */
  private isGiven(member: TS.PropertyDeclaration | TS.ParameterDeclaration, name: string): boolean {
    if (this.role === 'data') return !hasModifier(member, ts.ModifierFlags.Readonly) || !member.initializer;
    if (ts.isParameter(member)) return false;
    const inputs = this.types().flatMap((type) =>
      itemsOf(memberOf(new ClassValue(type, this.scope.outermost).decoration('Component', 'Directive'), 'inputs')),
    );
    const isListed = inputs.some(
      ({ value }) => (knownText(value) ?? knownText(memberOf(value, 'name')))?.split(':')[0] === name,
    );
    return isListed || decoratorsOf(member).length > 0;
  }

  private writesTo(name: string | undefined): Write[] {
    const { classes, writes } = this.scope.source;
    const candidates = writes.toOwnField(name);
    if (candidates.length === 0) return [];
    const related = unique([...classes.lineageOf(this.type).reverse(), ...this.types()]);
    const own = candidates.filter(({ node }) => related.includes(classAround(node) as Class));
    return [...own.filter((write) => this.isPartOfSetUp(write)), ...own.filter((write) => !this.isPartOfSetUp(write))];
  }

  /** Whether a write always happens before the object is used. */
  private isPartOfSetUp({ node }: Write): boolean {
    const method = containerOf(node);
    const isOwn = method.parent === this.type && this.types().length === 1;
    const isSetUp = ts.isConstructorDeclaration(method) || nameOf(method) === 'ngOnInit';
    const body = node.parent.parent;
    return isOwn && isSetUp && body.parent === method && !mayReturnBefore(node, body);
  }

  private scopeOf(node: TS.Node): Scope {
    const method = ts.findAncestor(node, (outer) => outer.parent === classAround(node)) ?? node;
    const isOwnConstructor = ts.isConstructorDeclaration(method) && method.parent === this.type;
    return this.scope.enter({ node: method, args: isOwnConstructor ? this.args : undefined });
  }
}

/** The type that `input<T>()` states is all there is to know of its value. */
function firstValueOf({ initializer, name }: TS.PropertyDeclaration, scope: Scope): Value {
  const value = initializer && scope.evaluate(initializer);
  const isInput = initializer && ts.isCallExpression(initializer) && /^input\b/.test(initializer.expression.getText());
  if (!isInput || !(value instanceof Unknown)) return value;
  return new Callable(() =>
    valueOfType(initializer.typeArguments?.[0], new Unknown(value.reason, name.getText()), scope),
  );
}

function isBlank(value: Value): boolean {
  return isNullish(value) || value === '' || (value instanceof List && value.items.length === 0);
}

function mayReturnBefore(write: TS.Node, body: TS.Node): boolean {
  return /\breturn\b/.test(body.getSourceFile().text.slice(body.pos, write.pos));
}
