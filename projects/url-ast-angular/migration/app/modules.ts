import type TS from 'typescript';
import { addTo, reachableFrom } from '../../analysis/collections';
import { ClassValue } from '../../analysis/evaluation/class-value';
import type { Scope } from '../../analysis/evaluation/scope';
import { isModule } from '../../analysis/routes/providers';
import { decorationOf, type Class } from '../../analysis/source/classes';
import { expressionOf } from '../../analysis/source/syntax';
import { memberOf } from '../../analysis/values/operators';
import { Packaged } from '../../analysis/values/router-values';
import { List, optionsOf, type Value } from '../../analysis/values/value';

/** What a component's template may use, and who says so. */
export interface TemplateScope {
  readonly isStandalone: boolean;
  /** The component itself, or the module that declares it. */
  readonly holder: Class;
  /** The holder's `imports`. */
  readonly imports: TS.Expression | undefined;
  /** The names of what it takes from packages, itself or through the app's modules. */
  readonly packaged: readonly string[];
}

/** The values in a list, and in the lists within it. */
export function flatValuesOf(list: Value): Value[] {
  const all = reachableFrom(optionsOf(list), (one) =>
    one instanceof List ? one.items.flatMap(({ value }) => optionsOf(value)) : [],
  );
  return [...all].filter((value) => !(value instanceof List));
}

/** Knows which module declares each component. */
export class Modules {
  private readonly declaring = new Map<Class, ClassValue[]>();

  constructor(private readonly scope: Scope) {
    for (const module of scope.source.classes.all.map((type) => new ClassValue(type, scope)).filter(isModule)) {
      for (const declared of listedBy(module, 'declarations')) {
        if (declared instanceof ClassValue) addTo(this.declaring, declared.type, module);
      }
    }
  }

  /** The scope of a component's template. It is not known if no module declares the component, or several do. */
  scopeOf(type: Class): TemplateScope | undefined {
    const component = new ClassValue(type, this.scope);
    // Before Angular 19, a component need not say that it is not standalone.
    const isStandalone =
      (memberOf(component.decoration('Component'), 'standalone') ?? !this.declaring.has(type)) === true;
    const [holder, another] = isStandalone ? [component] : (this.declaring.get(type) ?? []);
    if (!holder || another) return undefined;
    const reached = reachableFrom(listedBy(holder, 'imports'), (one) => exportsOf(one));
    return {
      isStandalone,
      holder: holder.type,
      imports: expressionOf(decorationOf(holder.type, 'Component', 'NgModule'), 'imports'),
      packaged: [...reached].flatMap((one) => (one instanceof Packaged ? one.path : [])),
    };
  }
}

function listedBy(type: ClassValue, list: string): Value[] {
  return flatValuesOf(memberOf(type.decoration('Component', 'NgModule'), list));
}

/** `SharedModule.forRoot()` gives an object that names its module. */
function exportsOf(imported: Value): Value[] {
  const module =
    imported instanceof ClassValue || imported instanceof Packaged ? imported : memberOf(imported, 'ngModule');
  return isModule(module) ? listedBy(module, 'exports') : [];
}
