// A date range with a rule, a search that is one step in history, and a link to share, under hash routing.
import { Component } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { provideRouter, withHashLocation } from '@angular/router';
import { injectAbsoluteUrl, injectLink, injectRoute, pairs, routeForm, toRoute, typedUrl } from 'url-ast-angular';
import { startApp } from './start-app';

const stays = typedUrl(
  'stays/[id.int]-[slug]?from.date&to.date&q#view=',
  { view: pairs('photo.int') },
  {
    check: ({ from, to }) => (from && to && to < from ? { to: 'a day on or after the first' } : undefined),
    push: { q: 5000, view: 0 },
  },
);

@Component({
  imports: [FormsModule],
  template: `
    <input id="from" type="date" [(ngModel)]="filters.fields.from" />
    <input id="to" type="date" [(ngModel)]="filters.fields.to" />
    <input id="q" [(ngModel)]="filters.fields.q" />
    <button (click)="route.fragment.set({})">Close</button>
    <output>{{ filters.issues().at(0)?.expected }}</output>
    <a id="share" [href]="absolute(toStays())">Share</a>
  `,
})
class Stays {
  readonly route = injectRoute(stays);
  readonly filters = routeForm(this.route);
  readonly toStays = injectLink(stays, { from: stays });
  readonly absolute = injectAbsoluteUrl();
}

startApp(provideRouter([toRoute(stays, { component: Stays }, { fallback: '/404' })], withHashLocation()));
