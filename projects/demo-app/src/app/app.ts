import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { injectRoute } from 'url-ast-angular';
import { preferences } from './app.urls';
import { UrlIssues } from './shared/url-issues';
import { NavigationStatus } from './shell/navigation-status';
import { SiteHeader } from './shell/site-header';
import { SkipLink } from './shell/skip-link';

/** The shell around every page. */
@Component({
  selector: 'app-root',
  imports: [NavigationStatus, RouterOutlet, SiteHeader, SkipLink, UrlIssues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-skip-link [target]="main" />
    <app-site-header />
    <main #main id="main" tabindex="-1">
      <app-navigation-status />
      <app-url-issues [issues]="preferenceIssues()" [labels]="{ currency: 'Currency' }" />
      <router-outlet />
    </main>
  `,
})
export class App {
  protected readonly preferenceIssues = injectRoute(preferences).issues;
}
