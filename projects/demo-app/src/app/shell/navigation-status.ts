import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { NavigationError, Router } from '@angular/router';
import { filter, map } from 'rxjs';

/** Says that a page is on its way, or could not be loaded, as when its script does not arrive. */
@Component({
  selector: 'app-navigation-status',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (router.currentNavigation()) {
      <div class="progress" role="progressbar" aria-label="Loading the page"></div>
    } @else if (failedUrl(); as url) {
      <!-- A plain link, since a browser may not ask again for a script that has failed. -->
      <p class="notice" role="alert">That page could not be loaded. <a [href]="url">Try again</a></p>
    }
  `,
})
export class NavigationStatus {
  protected readonly router = inject(Router);
  protected readonly failedUrl = toSignal(
    this.router.events.pipe(
      filter((event) => 'url' in event),
      map((event) => (event instanceof NavigationError ? event.url : undefined)),
    ),
  );
}
