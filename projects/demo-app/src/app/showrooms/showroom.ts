import { TitleCasePipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { injectLink, injectRoute, toRoute } from 'url-ast-angular';
import { showroom } from '../app.urls';
import { keepAlternateLinks } from './alternate-links';
import { CITIES } from './facets';
import { LanguageSwitch } from './language-switch';
import { directions, hours } from './showrooms.urls';
import { TEXTS } from './texts';

/** One showroom, in the language of its path. Its links stay in that language. */
@Component({
  selector: 'app-showroom',
  imports: [LanguageSwitch, RouterLink, RouterOutlet, TitleCasePipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[attr.lang]': 'params.lang()' },
  template: `
    <div class="title-bar">
      <h1>{{ texts().showroom }} {{ params.city() | titlecase }}</h1>
      <app-language-switch />
    </div>
    <nav class="pills" [attr.aria-label]="texts().showrooms">
      @for (city of cities; track city) {
        <a [routerLink]="toShowroom({ city })" [attr.aria-current]="toShowroom.isActive({ city })">{{ city }}</a>
      }
    </nav>
    <nav class="tabs" [attr.aria-label]="texts().showroom">
      <a [routerLink]="toHours()" [attr.aria-current]="toHours.isActive()">{{ texts().hours }}</a>
      <a [routerLink]="toDirections()" [attr.aria-current]="toDirections.isActive()">{{ texts().directions }}</a>
    </nav>
    <router-outlet />
  `,
})
export class Showroom {
  protected readonly cities = CITIES;
  protected readonly params = injectRoute(showroom).params;
  protected readonly texts = computed(() => TEXTS[this.params.lang()]);
  protected readonly toShowroom = injectLink(showroom);
  protected readonly toHours = injectLink(hours, { from: showroom });
  protected readonly toDirections = injectLink(directions, { from: showroom });

  constructor() {
    keepAlternateLinks();
  }
}

/** Either tab: one component on two routes. */
@Component({
  selector: 'app-showroom-tab',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<p class="panel">{{ text() }}</p>`,
})
export class ShowroomTab {
  private readonly route = injectRoute([hours, directions]);
  protected readonly text = computed(() => {
    const { whenToCome, howToCome } = TEXTS[this.route.params.lang()];
    return this.route.template() === hours ? whenToCome : howToCome;
  });
}

/** The tabs of a showroom. */
export const tabRoutes: Routes = [
  toRoute(hours, { component: ShowroomTab }),
  toRoute(directions, { component: ShowroomTab }),
];
