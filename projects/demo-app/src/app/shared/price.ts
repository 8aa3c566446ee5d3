import { CurrencyPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { injectRoute } from 'url-ast-angular';
import { preferences } from '../app.urls';

const SAMPLE_RATES = { EUR: 1, GBP: 0.85, USD: 1.1 };

/** An amount, in the currency that the URL asks for. */
@Component({
  selector: 'app-price',
  imports: [CurrencyPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `{{ amount() | currency: currency() : 'symbol' : '1.0-0' }}`,
})
export class Price {
  readonly euros = input.required<number>();
  protected readonly currency = injectRoute(preferences).query.currency;
  protected readonly amount = computed(() => this.euros() * SAMPLE_RATES[this.currency()]);
}
