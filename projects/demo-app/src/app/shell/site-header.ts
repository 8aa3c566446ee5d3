import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink, injectMatch } from 'url-ast-angular';
import * as urls from '../app.urls';
import { findProduct } from '../shop/catalog';
import { listProducts } from '../shop/list-products';
import { CurrencySwitch } from './currency-switch';

/** The site's menu. It has no route of its own, so it reads the active one with `injectMatch` and `isActive`. */
@Component({
  selector: 'app-site-header',
  imports: [CurrencySwitch, RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <header>
      <a class="brand" [routerLink]="toShop({ category: 'all' })">Hearth</a>
      <span class="whereabouts">{{ whereabouts() }}</span>
      <app-currency-switch />
      <nav aria-label="Main">
        <a [routerLink]="toShop({ category: 'all' })" [class.on]="list() || item()">Shop</a>
        <a [routerLink]="toCollection({ name: 'nordic' })" [class.on]="toCollection.isActive()">Collections</a>
        <a [routerLink]="toSearch({ q: 'oak' })" [class.on]="toSearch.isActive()">Search</a>
        <a [routerLink]="toDocs()" [class.on]="toDocs.isActive()">Help</a>
        <a [routerLink]="toShowroom({ city: 'aarhus' })" [class.on]="toShowroom.isActive()">Showrooms</a>
        <a [routerLink]="toCars()" [class.on]="toCars.isActive()">Cars</a>
        <a [routerLink]="toTeam({ teamId: '1' })" [class.on]="toTeam.isActive()">Team</a>
        <a [routerLink]="toBackOffice({ org: 'retail' })" [class.on]="toBackOffice.isActive()">Back office</a>
        <a [routerLink]="toPlayground()" [class.on]="toPlayground.isActive()">Playground</a>
      </nav>
    </header>
  `,
})
export class SiteHeader {
  protected readonly toShop = injectLink(urls.products);
  protected readonly toCollection = injectLink(urls.collection);
  protected readonly toSearch = injectLink(urls.search);
  protected readonly toDocs = injectLink(urls.docs);
  protected readonly toShowroom = injectLink(urls.showroom);
  protected readonly toCars = injectLink(urls.carList);
  protected readonly toTeam = injectLink(urls.team);
  protected readonly toBackOffice = injectLink(urls.backOffice);
  protected readonly toPlayground = injectLink(urls.playground);

  protected readonly list = injectMatch(urls.products);
  protected readonly item = injectMatch(urls.product);
  protected readonly whereabouts = computed(() => {
    const [list, item] = [this.list(), this.item()];
    // The URL may ask for a page past the last, so this names the one that is shown.
    if (list) return `${list.category}, page ${listProducts(list).number}`;
    return item && findProduct(item.id)?.name;
  });
}
