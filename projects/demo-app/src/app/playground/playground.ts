import { afterNextRender, ChangeDetectionStrategy, Component, computed, inject, Injector } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, routeForm } from 'url-ast-angular';
import { playground } from '../app.urls';
import { FormIssues } from '../shared/form-issues';
import { KeepEarlyInput } from '../shared/keep-early-input';
import { ShareLink } from '../shared/share-link';
import { UrlIssues } from '../shared/url-issues';
import { EXAMPLES } from './examples';
import { GrammarReference } from './grammar-reference';
import { inspect } from './inspect';
import { ProblemList } from './problem-list';
import { TokenTable } from './token-table';

/** Shows what the library makes of any template and URL. Its own state is in the URL, so it can be shared. */
@Component({
  selector: 'app-playground',
  imports: [FormIssues, FormsModule, GrammarReference, KeepEarlyInput, ProblemList, ShareLink, TokenTable, UrlIssues],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground.html',
})
export class Playground {
  private readonly injector = inject(Injector);
  protected readonly labels = { template: 'Template', url: 'URL', lenient: 'lenient' };
  protected readonly route = injectRoute(playground);
  protected readonly form = routeForm(this.route);
  protected readonly examples = EXAMPLES;
  // The form holds a write at once, so the result does not wait for the debounce.
  protected readonly result = computed(() => inspect(this.form.model()));

  protected load({ template, url, lenient }: (typeof EXAMPLES)[number], outcome: HTMLElement): void {
    void this.route.patch({ template, url, lenient }, { history: 'push' });
    // On a small screen the outcome may end below the edge.
    afterNextRender(() => outcome.scrollIntoView({ block: 'nearest' }), { injector: this.injector });
  }
}
