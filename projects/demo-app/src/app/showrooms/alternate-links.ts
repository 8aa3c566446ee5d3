import { DOCUMENT, effect, inject } from '@angular/core';
import { UrlTree } from '@angular/router';
import { injectAbsoluteUrl, injectSwitch } from 'url-ast-angular';
import { language } from '../app.urls';
import { LANGUAGES } from './facets';

/** Tells search engines where the current page is in each language, for as long as its caller lives. */
export function keepAlternateLinks(): void {
  const document = inject(DOCUMENT);
  const toLanguage = injectSwitch(language);
  const absolute = injectAbsoluteUrl();
  // The server has written its own. Its DOM has no iterator for this list.
  const removeLinks = (): void =>
    Array.from(document.querySelectorAll('link[hreflang]')).forEach((link) => link.remove());

  effect((onCleanup) => {
    removeLinks();
    for (const lang of LANGUAGES) {
      const tree = toLanguage({ lang });
      if (!tree) continue;
      const link = document.head.appendChild(document.createElement('link'));
      link.setAttribute('rel', 'alternate');
      link.setAttribute('hreflang', lang);
      // The path alone: a currency or a campaign's key makes no other page.
      link.setAttribute('href', absolute(new UrlTree(tree.root)));
    }
    // The server destroys the app only after it has written the page.
    onCleanup(removeLinks);
  });
}
