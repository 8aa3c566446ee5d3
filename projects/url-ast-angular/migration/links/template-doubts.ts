import type { TmplAstElement } from '@angular/compiler';
import type TS from 'typescript';
import { once } from '../../analysis/collections';
import { ng, ts } from '../../analysis/compilers';
import { ClassValue } from '../../analysis/evaluation/class-value';
import { siteOf } from '../../analysis/site';
import type { Class } from '../../analysis/source/classes';
import { nameOf } from '../../analysis/source/syntax';
import type { AppTemplate } from '../../analysis/templates/components';
import { inputOf, type Placed } from '../../analysis/templates/read-template';
import { memberOf } from '../../analysis/values/operators';
import { AttributeSelectors } from '../app/attribute-selectors';
import type { Modules } from '../app/modules';
import { Skip } from '../skip';
import type { Workshop } from '../workshop';

const BRINGS_ROUTER_LINK = /^(RouterLink|RouterLinkWithHref|RouterModule(\.\w+)?)$/;

/** Knows what keeps the `commands` pipe out of a template, or off one of its elements. */
export class TemplateDoubts {
  private readonly selectors = once(
    () => new AttributeSelectors(this.workshop.folder, this.workshop.analysis.app.sourceRoot),
  );
  private readonly ownPipe: Class | undefined;

  constructor(
    private readonly workshop: Workshop,
    private readonly modules: Modules,
  ) {
    const { scope } = workshop.analysis;
    this.ownPipe = scope.source.classes.all.find(
      (type) => memberOf(new ClassValue(type, scope).decoration('Pipe'), 'name') === 'commands',
    );
  }

  /** Why no link of a template can be moved. */
  about({ owners }: AppTemplate): Skip | undefined {
    if (this.ownPipe) return new Skip('ownPipe', siteOf(this.ownPipe));
    return owners.map((owner) => this.aboutComponent(owner)).find(Boolean);
  }

  /** Why the link of an element cannot be moved. */
  aboutElement(placed: Placed<TmplAstElement>, template: AppTemplate): Skip | undefined {
    const element = placed.node;
    const { components, scope } = this.workshop.analysis;
    const input = inputOf(element, 'routerLink');
    if (input?.i18n) return new Skip('linkTranslated');
    if (hasTwinInMessage(placed, template)) return new Skip('messageChanges');
    const words = [element.name, ...[...element.attributes, ...element.inputs].map(({ name }) => name)];
    const directives = words.flatMap((word) => components.selectedBy(word));
    const reader = directives.flatMap((type) => scope.source.classes.lineageOf(type)).find(takesRouterLink);
    if (reader) return new Skip('ownInput', siteOf(reader));
    const selector = typeof input?.value === 'string' ? this.selectors().selecting(input.value) : undefined;
    return selector && new Skip('selectedByAttribute', selector);
  }

  private aboutComponent(type: Class): Skip | undefined {
    const { bounds, references, specs } = this.workshop;
    const scope = this.modules.scopeOf(type);
    if (!scope) return new Skip('noPlaceForPipe');
    const { holder, imports, packaged } = scope;
    // Without the directive, `routerLink="/a"` is a mere attribute, and a binding would not compile.
    if (!packaged.some((name) => BRINGS_ROUTER_LINK.test(name))) return new Skip('noRouterLink');
    const hasPipe = packaged.includes('CommandsPipe');
    const fixed = [type, ...(hasPipe ? [] : [holder])].find((one) => !bounds.mayChange(one.getSourceFile().fileName));
    if (fixed || !imports) return new Skip('noPlaceForPipe', siteOf(fixed ?? holder));
    const imitation = [...references.to(type), ...specs.references.to(type)].find(isImplemented);
    return imitation ? new Skip('implemented', siteOf(imitation)) : specs.doubtAbout(type, scope);
  }
}

/** Tags with the same attributes share a placeholder in a message, so two spellings of a link must not become one. */
function hasTwinInMessage(link: Placed<TmplAstElement>, { linkElements }: AppTemplate): boolean {
  const messageOf = ({ surroundings }: Placed<TmplAstElement>): unknown =>
    surroundings.enclosing.find((outer) => outer instanceof ng.TmplAstElement && outer.i18n);
  const spellingOf = ({ node }: Placed<TmplAstElement>): string =>
    inputOf(node, 'routerLink')?.sourceSpan.toString() ?? '';
  const wordsOf = (one: Placed<TmplAstElement>): string => spellingOf(one).replace(/[^\p{L}\d]/gu, '');
  const isTwin = (other: Placed<TmplAstElement>): boolean =>
    messageOf(other) === messageOf(link) && spellingOf(other) !== spellingOf(link) && wordsOf(other) === wordsOf(link);
  return messageOf(link) !== undefined && linkElements.some(isTwin);
}

function isImplemented({ parent: { parent: clause } }: TS.Node): boolean {
  return ts.isHeritageClause(clause) && clause.token === ts.SyntaxKind.ImplementsKeyword;
}

/** Such a directive would get an array in place of a text. One that injects `RouterLink` does not mind. */
function takesRouterLink(type: Class): boolean {
  const isInput = (member: Class['members'][number]): boolean =>
    nameOf(member) === 'routerLink' &&
    !(ts.isPropertyDeclaration(member) && member.initializer?.getText().startsWith('inject'));
  return type.members.some(isInput) || /['"]routerLink['"]/.test(type.getText());
}
