// A list and its items in Ionic's tabs, which keep each page that was left, and give it a proxy of its route.
import { Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouteReuseStrategy, RouterLink } from '@angular/router';
import {
  IonApp,
  IonBackButton,
  IonicRouteStrategy,
  IonInput,
  IonRouterOutlet,
  IonTabBar,
  IonTabButton,
  IonTabs,
  provideIonicAngular,
} from '@ionic/angular';
import {
  injectLink,
  injectRoute,
  provideRetainedKeys,
  provideTypedUrls,
  queryParams,
  routeForm,
  toRoute,
  typedUrl,
} from 'url-ast-angular';

const tabs = typedUrl('tabs');
const list = tabs.child('shop?page.int=1&q', {}, { debounce: { q: 50 }, reset: { page: ['q'] } });
const item = tabs.child('shop/:id.int?zoom.int=1');

let pagesBuilt = 0;

@Component({
  imports: [IonInput, ReactiveFormsModule, RouterLink],
  template: `
    <form [formGroup]="group"><ion-input label="Search" formControlName="q" /></form>
    <output>list {{ number }}: {{ route.values().page }} {{ route.values().q }} {{ byKey()['page'] }}</output>
    <button (click)="route.query.page.set(route.query.page() + 1)">Next page</button>
    <a [routerLink]="toList({ page: 9 })">Last page</a>
    <a [routerLink]="toItem({ id: 1 })">First item</a>
  `,
})
class List {
  readonly number = ++pagesBuilt;
  readonly route = injectRoute(list);
  readonly byKey = queryParams();
  readonly toList = injectLink(list, { from: list });
  readonly toItem = injectLink(item);
  readonly group = new FormGroup({ q: new FormControl('') });

  constructor() {
    routeForm(this.route).bind(this.group);
  }
}

@Component({
  imports: [IonBackButton, RouterLink],
  template: `
    <ion-back-button text="Up" defaultHref="/tabs/about" />
    <output>item {{ number }}: {{ route.params.id() }} {{ route.values().zoom }}</output>
    <button (click)="route.query.zoom.set(route.query.zoom() + 1)">Zoom</button>
    <a [routerLink]="toItem({ id: route.params.id() + 1, zoom: null })">Next item</a>
  `,
})
class Item {
  readonly number = ++pagesBuilt;
  readonly route = injectRoute(item);
  readonly toItem = injectLink(item, { from: item });
}

@Component({ template: '<output>about</output>' })
class About {}

@Component({
  imports: [IonTabs, IonTabBar, IonTabButton],
  template: `
    <ion-tabs>
      <ion-tab-bar slot="bottom">
        <ion-tab-button tab="shop">Shop</ion-tab-button>
        <ion-tab-button tab="about">About</ion-tab-button>
      </ion-tab-bar>
    </ion-tabs>
  `,
})
class Tabs {}

@Component({
  selector: 'app-root',
  imports: [IonApp, IonRouterOutlet],
  template: '<ion-app><ion-router-outlet /></ion-app>',
  styles: '::ng-deep .ion-page-hidden { display: none !important }',
})
class App {}

const children = [
  toRoute(list, { component: List }),
  toRoute(item, { component: Item }),
  { path: 'about', component: About },
];

void bootstrapApplication(App, {
  providers: [
    { provide: RouteReuseStrategy, useClass: IonicRouteStrategy },
    provideIonicAngular({ animated: false }),
    provideRouter([toRoute(tabs, { component: Tabs, children })]),
    provideTypedUrls(),
    provideRetainedKeys(['tenant']),
  ],
});
