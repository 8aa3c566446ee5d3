import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { injectLink, typedUrl } from 'url-ast-angular';

const placeOnPage = typedUrl('#id');

/** The first stop of the Tab key, which leads past the header. */
@Component({
  selector: 'app-skip-link',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<a class="skip-link" [attr.href]="toPlace({ id: target().id })" (click)="skip($event)"
    >Skip to content</a
  >`,
})
export class SkipLink {
  readonly target = input.required<HTMLElement>();
  // Until the script loads, the browser follows the href. A bare `#main` would lead to the base href.
  protected readonly toPlace = injectLink(placeOnPage);

  protected skip(click: Event): void {
    this.target().focus();
    click.preventDefault();
  }
}
