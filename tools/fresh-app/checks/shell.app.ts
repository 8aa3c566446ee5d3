// An app on plain routes, whose root component reads the URL in its constructor.
import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';
import { CommandsPipe, injectLink, injectRoute, provideTypedUrls, toRoute, typedUrl } from 'url-ast-angular';

const network = typedUrl(':~network.enum[testnet,signet]', {}, { byUrl: true });
const tx = network.child('tx/:id');
const edit = typedUrl('editor/:slug');

@Component({ template: `<h2>{{ route.params.slug() ?? 'New' }}</h2>` })
class Editor {
  readonly route = injectRoute(edit, { optional: true });
}

@Component({
  selector: 'app-root',
  imports: [CommandsPipe, RouterLink, RouterOutlet],
  template: `
    <h1>{{ atStart }}</h1>
    <input #symbol [value]="query.symbol() ?? ''" (input)="query.symbol.set(symbol.value)" />
    <a [routerLink]="toTx({ id: 'b' })">Next</a>
    <a [routerLink]="edit | commands: { slug: 7 }" [queryParams]="{ rev: 2 }" fragment="top">Edit</a>
    <router-outlet />
  `,
})
class Shell {
  readonly edit = edit;
  readonly query = injectRoute(typedUrl('?symbol')).query;
  readonly toTx = injectLink(tx, { from: network });
  readonly notYetActive = injectRoute(edit);
  readonly atStart = [injectRoute(network).params.network(), this.query.symbol(), this.toTx({ id: 'b' })].join(' ');
}

const pages = [{ path: 'tx/:id', children: [] }];
const routes = [
  { path: 'signet', children: pages },
  { path: 'editor', component: Editor },
  toRoute(edit, { component: Editor }),
  ...pages,
];
void bootstrapApplication(Shell, { providers: [provideRouter(routes), provideTypedUrls()] });
