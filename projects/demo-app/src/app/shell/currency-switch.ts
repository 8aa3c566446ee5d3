import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectLink } from 'url-ast-angular';
import { preferences } from '../app.urls';

/** Links to the current page in each currency. `provideRetainedKeys` then carries the choice to every other. */
@Component({
  selector: 'app-currency-switch',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav class="segments" aria-label="Currency">
      @for (currency of currencies; track currency) {
        <a [routerLink]="toHere({ currency })" [attr.aria-current]="toHere.isActive({ currency })">{{ currency }}</a>
      }
    </nav>
  `,
})
export class CurrencySwitch {
  protected readonly currencies = ['EUR', 'GBP', 'USD'] as const;
  protected readonly toHere = injectLink(preferences);
}
