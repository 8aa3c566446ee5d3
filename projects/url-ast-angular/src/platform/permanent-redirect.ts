import type { RedirectCommand, UrlTree } from '@angular/router';
import { permanentStep, redirectLogOf } from './redirect-log';
import { redirectWithHook } from './start-hook';

declare const ngServerMode: boolean | undefined;

/** What a guard returns to send a page to its new address, for good. */
export function permanentRedirect(to: UrlTree): RedirectCommand {
  // With `replaceUrl`, the page before would be lost. The router has made no entry for the old address, or replaces that.
  return redirectWithHook(to, {}, (injector, { extras }, stopped) => {
    // It is the same page, and a redirect would drop its `state`.
    extras.state ??= stopped.extras.state;
    // The CLI removes this from the browser's bundle.
    if (typeof ngServerMode === 'undefined' || ngServerMode)
      redirectLogOf(injector)?.add(permanentStep(stopped.finalUrl ?? stopped.extractedUrl, to));
  });
}
