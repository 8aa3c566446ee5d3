// The playground shows the advice and the slips that a production build drops. So it runs its own copy of the core, which
// `npm run build:playground` bundles beside this file with `ngDevMode` on.
export { Analyze, parseTemplate, UrlError, urlTemplate } from 'url-ast-angular/core';
