import { ActivatedRoute, PRIMARY_OUTLET, type ActivatedRouteSnapshot, type Route } from '@angular/router';
import { distinctUntilChanged, map, startWith, type Observable } from 'rxjs';
import { same } from './core';

/** The `ActivatedRoute` of a component that no outlet has built. It is there before the first navigation has ended. */
export class TestActivatedRoute extends ActivatedRoute {
  /**
   * @param readSnapshot - Gives its current snapshot.
   * @param navigations - Emits when that may have changed.
   */
  constructor(
    private readonly readSnapshot: () => ActivatedRouteSnapshot,
    private readonly navigations: Observable<unknown>,
  ) {
    super();
    Object.defineProperty(this, 'snapshot', { get: readSnapshot });
    Object.assign(this, {
      outlet: PRIMARY_OUTLET,
      component: null,
      url: this.follow(({ url }) => url),
      params: this.follow(({ params }) => params),
      queryParams: this.follow(({ queryParams }) => queryParams),
      fragment: this.follow(({ fragment }) => fragment),
      data: this.follow(({ data }) => data),
    });
  }

  override get routeConfig(): Route | null {
    return this.snapshot.routeConfig;
  }

  override get parent(): ActivatedRoute | null {
    return this.relative(({ parent }) => parent);
  }

  override get firstChild(): ActivatedRoute | null {
    return this.relative(({ firstChild }) => firstChild);
  }

  override get root(): ActivatedRoute {
    return this.parent?.root ?? this;
  }

  override get pathFromRoot(): ActivatedRoute[] {
    return [...(this.parent?.pathFromRoot ?? []), this];
  }

  override get children(): ActivatedRoute[] {
    return this.firstChild ? [this.firstChild] : [];
  }

  private relative(pick: (own: ActivatedRouteSnapshot) => ActivatedRouteSnapshot | null): ActivatedRoute | null {
    const now = pick(this.snapshot);
    return now && new TestActivatedRoute(() => pick(this.readSnapshot()) ?? now, this.navigations);
  }

  private follow<T>(pick: (snapshot: ActivatedRouteSnapshot) => T): Observable<T> {
    return this.navigations.pipe(
      startWith(undefined),
      map(() => pick(this.snapshot)),
      distinctUntilChanged<T>(same),
    );
  }
}
