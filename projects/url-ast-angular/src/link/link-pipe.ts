import { Pipe, type PipeTransform } from '@angular/core';
import type { UrlTree } from '@angular/router';
import type { HrefArguments, UrlField } from 'url-ast-angular/core';
import type { TypedUrl } from '../reading/typed-url';

/**
 * A typed link that needs no context. Under `strictTemplates` a wrong value does not compile.
 * @example
 * <a [routerLink]="product | link: { id: 7 }">Lamp</a>
 */
@Pipe({ name: 'link' })
export class LinkPipe implements PipeTransform {
  /** The `UrlTree` of the values. */
  transform<Fields extends UrlField>(url: TypedUrl<Fields>, ...values: NoInfer<HrefArguments<Fields>>): UrlTree {
    return url.urlTree(...values);
  }
}
