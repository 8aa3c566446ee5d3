import { httpResource } from '@angular/common/http';
import { Component } from '@angular/core';
import { injectRoute, selectValues } from 'url-ast-angular';
import { orders } from './orders.url';

@Component({ template: '{{ rows.value()?.length }} orders' })
export class OrderList {
  private readonly selected = selectValues(injectRoute(orders), ['page', 'q', 'paid', 'tags']);
  readonly rows = httpResource<{ id: number }[]>(() => ({ url: '/api/orders', params: this.selected() }));
}
