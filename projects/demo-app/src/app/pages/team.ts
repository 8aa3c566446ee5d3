import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, routeParam } from 'url-ast-angular';
import { team } from '../app.urls';

/** A plain route, checked by a validator in its data. */
@Component({
  selector: 'app-team',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <h1>Team {{ teamId() }}</h1>
    <p>A team's id is a positive number. Any other is redirected to <code>/404</code>.</p>
    <nav class="pills" aria-label="Teams">
      @for (other of ['1', '2', '0', 'abc']; track other) {
        <a [routerLink]="toTeam({ teamId: other })">Team {{ other }}</a>
      }
    </nav>
  `,
})
export class Team {
  protected readonly toTeam = injectLink(team);
  protected readonly teamId = routeParam('teamId');
}
