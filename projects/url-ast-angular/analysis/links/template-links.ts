import type { AST, TmplAstElement } from '@angular/compiler';
import { ng } from '../compilers';
import type { Scope } from '../evaluation/scope';
import type { Class } from '../source/classes';
import { targetsOf } from '../targets/targets';
import type { AppTemplate, Components } from '../templates/components';
import { evaluateAt } from '../templates/locals';
import { inputOf, type Placed } from '../templates/read-template';
import { isNullish, truthOf } from '../values/operators';
import { InjectedRoute, linksAmong, LinkValue, queryOf } from '../values/router-values';
import { translated } from '../values/text';
import { either, optionsOf, Unknown, type Value } from '../values/value';
import { linkMadeBy, passedOnBy, type Link } from './link';

type ValueOf = (expression: AST) => Value;

const TREE_INPUTS = ['queryParams', 'fragment', 'queryParamsHandling'];

/** Finds the links of one template. */
export class TemplateLinks {
  constructor(
    private readonly template: AppTemplate,
    private readonly scope: Scope,
    private readonly components: Components,
  ) {}

  /** The link of an element with a `routerLink`. */
  ofElement(placed: Placed<TmplAstElement>): Link {
    const { node, site } = placed;
    const inputValue = (name: string, valueOf: ValueOf): Value => {
      const input = inputOf(node, name);
      if (typeof input?.value !== 'string') return input && valueOf(input.value);
      return input.i18n ? translated(input.value) : input.value;
    };
    const targets = this.evaluate(placed, (valueOf, owner) => {
      const relativeTo = inputValue('relativeTo', valueOf);
      return targetsOf({
        kind: 'commands',
        commands: inputValue('routerLink', valueOf),
        relativeTo: relativeTo === undefined ? new InjectedRoute(owner) : relativeTo,
        query: queryOf(inputValue('queryParams', valueOf), inputValue('queryParamsHandling', valueOf)),
      });
    });
    const presentOptions = (name: string): Value[] =>
      optionsOf(this.evaluate(placed, (valueOf) => inputValue(name, valueOf))).filter((option) => !isNullish(option));

    const options = presentOptions('routerLink');
    const commands = either(options);
    const given = linksAmong(commands);
    const own = new LinkValue({ kind: 'commands', commands, relativeTo: new Unknown(), query: undefined }, false, node);
    const doubt = this.doubtAbout(node);
    const isTree = !doubt && given.length > 0 && given.length === options.length && given.every((link) => link.isTree);
    const inputsBesideTree = isTree ? TREE_INPUTS.filter((name) => presentOptions(name).some(Boolean)) : [];
    const hasTarget = ['a', 'area'].includes(node.name) && presentOptions('target').some((one) => one !== '_self');
    const notFollowed = hasTarget ? 'it has a target' : this.whyUnseen(placed);
    return {
      site,
      node,
      isInTemplate: true,
      values: [own, ...passedOnBy(own)],
      targets: doubt ?? targets,
      inputsBesideTree,
      notFollowed,
    };
  }

  /** The link of a call or a pipe, if it makes one. */
  ofCall(placed: Placed<AST>): Link | undefined {
    const { node, site } = placed;
    return linkMadeBy(
      { site, node, isInTemplate: true },
      this.evaluate(placed, (valueOf) => valueOf(node)),
    );
  }

  private whyUnseen(placed: Placed<TmplAstElement>): string | undefined {
    const elements = [...placed.surroundings.enclosing, placed.node].filter((one) => one instanceof ng.TmplAstElement);
    const isHidden = elements.some((element) => {
      const asAttribute = element.inputs.find(
        ({ name, type }) => name === 'hidden' && type === ng.BindingType.Attribute,
      );
      const hidden = (inputOf(element, 'hidden') ?? asAttribute)?.value;
      if (hidden === undefined || typeof hidden === 'string') return hidden !== undefined;
      return optionsOf(this.evaluate(placed, (valueOf) => valueOf(hidden))).every((one) => truthOf(one) === true);
    });
    return isHidden ? 'it is always hidden' : undefined;
  }

  private doubtAbout({ name }: TmplAstElement): Unknown | undefined {
    if (this.template.error) return new Unknown('its template does not parse');
    const hasOwnInput = this.components
      .selectedBy(name)
      .some((type) => this.scope.source.classes.memberOf(type, 'routerLink'));
    return hasOwnInput ? new Unknown(`<${name}> has a routerLink of its own`) : undefined;
  }

  private evaluate({ surroundings }: Placed<unknown>, compute: (valueOf: ValueOf, owner: Class) => Value): Value {
    const { evaluator } = this.scope;
    const values = this.template.owners.map((owner) => {
      const component = { self: evaluator.instanceOf(owner, 'component'), prefixPipes: evaluator.prefixPipes };
      return evaluateAt(surroundings, component, (valueOf) => compute(valueOf, owner));
    });
    return values.length === 1 ? values[0] : either(values);
  }
}
