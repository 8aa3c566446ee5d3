import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { SiteHeader } from './shell/site-header';
import { SkipLink } from './shell/skip-link';

/** The shell around every page. */
@Component({
  selector: 'app-root',
  imports: [RouterOutlet, SiteHeader, SkipLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <app-skip-link [target]="main" />
    <app-site-header />
    <main #main id="main" tabindex="-1"><router-outlet /></main>
  `,
})
export class App {}
