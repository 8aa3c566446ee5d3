import type { TmplAstElement } from '@angular/compiler';
import { once } from '../../analysis/collections';
import { ts } from '../../analysis/compilers';
import { ClassValue } from '../../analysis/evaluation/class-value';
import { siteOf } from '../../analysis/site';
import type { Class } from '../../analysis/source/classes';
import { nameOf } from '../../analysis/source/syntax';
import type { AppTemplate } from '../../analysis/templates/components';
import { inputOf } from '../../analysis/templates/read-template';
import { memberOf } from '../../analysis/values/operators';
import { AttributeSelectors } from '../app/attribute-selectors';
import type { Modules } from '../app/modules';
import { Skip } from '../skip';
import type { Workshop } from '../workshop';

const BRINGS_ROUTER_LINK = /^(RouterLink|RouterLinkWithHref|RouterModule(\.\w+)?)$/;

/** Knows what keeps the `commands` pipe out of a template, or off one of its elements. */
export class TemplateDoubts {
  private readonly selectors = once(() => new AttributeSelectors(this.workshop.folder));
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
  aboutElement(element: TmplAstElement): Skip | undefined {
    const { components, scope } = this.workshop.analysis;
    const input = inputOf(element, 'routerLink');
    if (input?.i18n) return new Skip('linkTranslated');
    const words = [element.name, ...[...element.attributes, ...element.inputs].map(({ name }) => name)];
    const directives = words.flatMap((word) => components.selectedBy(word));
    const reader = directives.flatMap((type) => scope.source.classes.lineageOf(type)).find(takesRouterLink);
    if (reader) return new Skip('ownInput', siteOf(reader));
    const selector = typeof input?.value === 'string' ? this.selectors().selecting(input.value) : undefined;
    return selector && new Skip('selectedByAttribute', selector);
  }

  private aboutComponent(type: Class): Skip | undefined {
    const { bounds, specs } = this.workshop;
    const scope = this.modules.scopeOf(type);
    if (!scope) return new Skip('noPlaceForPipe');
    const { holder, imports, packaged } = scope;
    // Without the directive, `routerLink="/a"` is a mere attribute, and a binding would not compile.
    if (!packaged.some((name) => BRINGS_ROUTER_LINK.test(name))) return new Skip('noRouterLink');
    const hasPipe = packaged.includes('CommandsPipe');
    const fixed = [type, ...(hasPipe ? [] : [holder])].find((one) => !bounds.mayChange(one.getSourceFile().fileName));
    if (fixed || !imports) return new Skip('noPlaceForPipe', siteOf(fixed ?? holder));
    return specs.doubtAbout(type, scope);
  }
}

/** Such a directive would get an array in place of a text. One that injects `RouterLink` does not mind. */
function takesRouterLink(type: Class): boolean {
  const isInput = (member: Class['members'][number]): boolean =>
    nameOf(member) === 'routerLink' &&
    !(ts.isPropertyDeclaration(member) && member.initializer?.getText().startsWith('inject'));
  return type.members.some(isInput) || /['"]routerLink['"]/.test(type.getText());
}
