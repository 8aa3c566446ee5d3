import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute, routeForm } from 'url-ast-angular';
import { playground } from '../app.urls';
import { EXAMPLES } from './examples';
import { GrammarReference } from './grammar-reference';
import { inspect } from './inspect';
import { ProblemList } from './problem-list';
import { TokenTable } from './token-table';

/** Shows what the library makes of any template and URL. Its own state is in the URL, so it can be shared. */
@Component({
  selector: 'app-playground',
  imports: [FormsModule, GrammarReference, ProblemList, TokenTable],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground.html',
})
export class Playground {
  private readonly route = injectRoute(playground);
  protected readonly form = routeForm(this.route);
  protected readonly examples = EXAMPLES;
  // The form holds a write at once, so the result does not wait for the debounce.
  protected readonly result = computed(() => inspect(this.form.model()));

  protected load({ template, url, lenient }: (typeof EXAMPLES)[number]): void {
    void this.route.patch({ template, url, lenient }, { history: 'push' });
  }
}
