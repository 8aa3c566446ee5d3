import { Component, inject } from '@angular/core';
import { Router, RouterLink, RouterLinkActive } from '@angular/router';
import { LinkPipe, typedUrl } from 'url-ast-angular';

const product = typedUrl('product/:id.int?tab.enum[info,specs]=info');

@Component({
  imports: [LinkPipe, RouterLink, RouterLinkActive],
  template: `<a [routerLink]="product | link: { id: 7, tab: 'specs' }" routerLinkActive="on">Lamp</a>`,
})
export class Menu {
  private readonly router = inject(Router);
  readonly product = product;

  open(id: number): Promise<boolean> {
    return this.router.navigateByUrl(product.href({ id }));
  }
}

// A link needs the whole path from the root. Under a plain `path: 'admin'` parent, start from that.
const user = typedUrl('admin').child('users/:id.int');
user.href({ id: 3 }); // => '/admin/users/3'
