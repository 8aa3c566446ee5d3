// The recipes of the manual, as they stand there, each on a route.
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouteReuseStrategy, RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { IonicRouteStrategy, IonRouterOutlet, provideIonicAngular } from '@ionic/angular';
import { injectRoute, provideTypedUrls, toRoute } from 'url-ast-angular';
import { alternateLinks } from './alternate-links';
import { canonicalLink, post } from './canonical';
import { Gallery, gallery } from './gallery';
import { LanguageSwitch } from './language-switch';
import { note, Notes, notes } from './notes';
import { pageViews } from './page-views';
import { siteRoutes } from './site.routes';
import { lang } from './site.urls';
import { Auth, callbackRoute } from './sign-in';
import { ordersRoute } from './title';

const help = lang.child('help/:id.int');

@Component({ template: '<output>A page</output>' })
class Page {}

@Component({ template: '<output>Not found</output>' })
class NotFound {}

@Component({ imports: [RouterOutlet], template: '<h1>{{ lang() }}</h1><router-outlet /><router-outlet name="side" />' })
class Help {
  readonly lang = injectRoute(help).params.lang;
}

@Component({ imports: [IonRouterOutlet], template: '<ion-router-outlet style="top: 50px" />' })
class IonicPages {}

@Component({
  selector: 'app-root',
  imports: [LanguageSwitch, RouterLink, RouterOutlet],
  template: '<app-language /> <a routerLink="/login">Sign in</a> <router-outlet /><router-outlet name="side" />',
})
class App {}

const auth: Auth = {
  finish: (code) => (code === 'good' ? Promise.resolve('/gallery?view=rows#top') : Promise.reject(new Error('Spent.'))),
};

const helpPages: Routes = [
  { path: 'steps', component: Page },
  { path: 'chat', component: Page, outlet: 'side' },
];

const routes: Routes = [
  ordersRoute,
  callbackRoute,
  toRoute(post, { component: Page }),
  toRoute(gallery, { component: Gallery }),
  { path: 'login', component: Page },
  { path: 'chat', component: Page, outlet: 'side' },
  { path: '404', component: NotFound },
  {
    path: '',
    component: IonicPages,
    children: [toRoute(notes, { component: Notes }), toRoute(note, { component: Page })],
  },
  toRoute(lang, {
    children: [toRoute(help, { component: Help, children: helpPages }, { fallback: '/404', keepUrl: true })],
  }),
  ...siteRoutes,
];

// Ionic's strategy builds a page anew for other path values, which the other recipes must not depend on.
const isIonic = location.pathname.startsWith('/notes');
const ionic = [{ provide: RouteReuseStrategy, useClass: IonicRouteStrategy }, provideIonicAngular({ animated: false })];

void bootstrapApplication(App, {
  providers: [
    provideRouter(routes),
    provideTypedUrls(),
    pageViews,
    canonicalLink,
    alternateLinks,
    { provide: Auth, useValue: auth },
    isIonic ? ionic : [],
  ],
});
