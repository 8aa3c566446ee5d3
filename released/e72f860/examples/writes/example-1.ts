import { Component } from '@angular/core';
import { injectRoute, intBetween, typedUrl } from 'url-ast-angular';

export const orders = typedUrl(
  'orders?page=1&tab.enum[open,done]=open&max.int&q',
  { page: intBetween(1, 9999) },
  { debounce: { q: 300 }, throttle: { max: 200 }, reset: { page: ['tab', 'max', 'q'] }, push: ['tab'] },
);

@Component({ template: `<button (click)="route.query.tab.set('done')">Done</button>` })
export class Orders {
  readonly route = injectRoute(orders);

  async clearFilters(): Promise<void> {
    const isWritten = await this.route.patch({ max: null, q: null }, { history: 'push' });
    if (!isWritten) console.warn('The filters are still in the URL.');
  }
}
