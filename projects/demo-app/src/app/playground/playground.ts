import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { injectRoute } from 'url-ast-angular';
import { playground } from '../app.urls';
import { inspect } from './inspect';

const EXAMPLES = [
  {
    label: 'Filters',
    template: '/shop/:category?page.int=1&sort.enum[name,price]=name&tags.array&q',
    url: '/shop/lamps?q=oak+lamp&tags=red&tags=new&page=1&utm_source=mail',
  },
  {
    label: 'Bad values',
    template: '/orders/:id.int?from.date&paid.boolean',
    url: '/orders/7?from=2026-02-30&paid=maybe',
  },
  { label: 'Optional segment', template: '/:~lang.enum[en,fr]/:~page', url: '/about' },
  { label: 'Catch-all', template: '/v[major.int]/[...path]/edit#line.int', url: '/v2/guide/caf%C3%A9/edit#14' },
  { label: 'Dates', template: '/log/:day.date?at.datetime', url: '/log/2026-03-10?at=2026-03-10T12:00+01:00' },
  { label: 'A mistake', template: '/users/:id.float', url: '/users/1.5' },
];

/** Shows what the library makes of any template and URL. Its own state is in the URL, so it can be shared. */
@Component({
  selector: 'app-playground',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground.html',
})
export class Playground {
  protected readonly examples = EXAMPLES;
  protected readonly route = injectRoute(playground, { debounce: 200 });
  // The `query` signals hold a write at once, so the result does not wait for the debounce.
  protected readonly result = computed(() => inspect(this.route.query.template(), this.route.query.url()));

  protected load({ template, url }: (typeof EXAMPLES)[number]): void {
    void this.route.patch({ template, url }, { history: 'push' });
  }
}
