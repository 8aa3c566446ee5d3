import { computed, untracked, type Injector, type Signal } from '@angular/core';
import { fieldNamed, type Field, type Pattern } from '../core';
import { afterNavigation } from '../platform/navigation-events';
import { followFirst } from '../state/follow-first';
import type { TemplateView } from '../state/follow-template';
import { watchNextPage } from '../state/watch-page';
import { RouteAccess } from './route-access';
import type { InjectRouteOptions } from './route-types';

/** How one owner reads and writes whichever of some templates is active. */
export class AccessList {
  readonly all: readonly RouteAccess[];
  /** The index of the template that is read, if there is one. */
  readonly chosen: Signal<number | undefined>;
  readonly isActive: Signal<boolean> = computed(() => this.chosen() !== undefined);

  constructor(
    readonly patterns: readonly [Pattern, ...Pattern[]],
    injector: Injector,
    options: InjectRouteOptions & { readonly optional: boolean },
  ) {
    const { chosen, views } = followFirst(patterns, injector, options);
    this.chosen = chosen;
    this.all = patterns.map(
      (pattern, index) => new RouteAccess(pattern, views[index] as TemplateView, injector, options),
    );
  }

  /** Whether there is anything to read yet. It is reactive. */
  isReadable(): boolean {
    return this.all.some(({ view }) => view.isReadable());
  }

  /** Of one thing for each template, that of the chosen one, or else of the first. It is reactive. */
  pick<Item>(items: readonly Item[]): Item {
    return items[(this.isReadable() && this.chosen()) || 0] as Item;
  }

  /** A field for each name that the templates have in some places: that of the first which has it there. */
  fieldsIn(...places: Field['where'][]): Field[] {
    const all = this.patterns.flatMap(({ fields }) => fields.filter(({ where }) => places.includes(where)));
    return all.filter((field) => all.find(({ name }) => name === field.name) === field);
  }

  /** The chosen template's field of a name, if it has one. It is reactive. */
  fieldNamed(name: string): Field | undefined {
    return fieldNamed(this.pick(this.patterns), name);
  }

  /** Makes a write once it is known which template gets it. For a store that a guard made, that is when its page is there. */
  onceChosen(write: () => Promise<boolean>): Promise<boolean> {
    return untracked(() => {
      const { view, state } = this.pick(this.all);
      const navigation = view.awaitedNavigation();
      if (!navigation) return write();
      const hasArrived = (): boolean => this.patterns.some((pattern) => watchNextPage(pattern, navigation, state)());
      return new Promise<void>((resolve) => afterNavigation(state.router, resolve)).then(() => hasArrived() && write());
    });
  }
}
