import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink } from '@angular/router';
import { injectSwitch } from 'url-ast-angular';
import { language } from '../app.urls';
import { LANGUAGES, type Language } from './facets';

const NAMES: Record<Language, string> = { en: 'English', de: 'Deutsch', fr: 'Français' };

/** Links to the current page in each language. It knows nothing of that page. */
@Component({
  selector: 'app-language-switch',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav class="segments" aria-label="Language" lang="en">
      @for (lang of languages; track lang) {
        <a [routerLink]="toLanguage({ lang })" [attr.lang]="lang" [attr.aria-current]="toLanguage.isActive({ lang })">{{
          names[lang]
        }}</a>
      }
    </nav>
  `,
})
export class LanguageSwitch {
  protected readonly languages = LANGUAGES;
  protected readonly names = NAMES;
  protected readonly toLanguage = injectSwitch(language);
}
