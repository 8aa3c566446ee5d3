import { Location, PlatformLocation } from '@angular/common';
import { UrlSerializer, type UrlTree } from '@angular/router';
import { assertKnownOptions, afterBase, splitUrl, withSafeEnd } from '../core';
import { ownerOf, type InjectorOptions } from '../platform/injector';

/** The options of `injectAbsoluteUrl`. */
export interface InjectAbsoluteUrlOptions extends InjectorOptions {
  /** Such as `https://example.com`. By default it is the page's own or, on the server, the request's. */
  readonly origin?: string | undefined;
}

/** What `injectAbsoluteUrl` gives. */
export interface AbsoluteUrl {
  /** The URL to share. */
  (url: UrlTree | string): string;
  /** `null`, as a link gives it, stays `null`. */
  (url: UrlTree | string | null): string | null;
}

/**
 * A function from a `UrlTree` or an `href` to the URL to share, with the origin, the base href and the app's location
 * strategy. A last `.`, `,`, `!` or `)` is escaped, since chat and mail apps would cut it off. The `)` that closes
 * an outlet stays.
 * @example
 * private readonly absolute = injectAbsoluteUrl();
 * readonly shareUrl = computed(() => this.absolute(this.toProduct({ id: this.id() })));
 */
export function injectAbsoluteUrl(options?: InjectAbsoluteUrlOptions): AbsoluteUrl;
export function injectAbsoluteUrl(options: InjectAbsoluteUrlOptions = {}): (url: UrlTree | string | null) => unknown {
  assertKnownOptions(options, ['origin', 'injector']);
  const injector = ownerOf(options, injectAbsoluteUrl);
  const location = injector.get(Location);
  const platform = injector.get(PlatformLocation);
  const serializer = injector.get(UrlSerializer);

  return (url) => {
    if (url === null || url === undefined) return null;
    const href = typeof url === 'string' ? url : serializer.serialize(url);
    if (splitUrl(href).origin) return withSafeEnd(href);
    // It has an origin where the base href does, and is only `#/…` under hash routing.
    const external = location.prepareExternalUrl(withSafeEnd(href || '/'));
    const { origin } = splitUrl(external);
    return afterBase(
      options.origin ?? (origin || originOf(platform)),
      fromRoot(external.slice(origin.length), platform),
    );
  };
}

function originOf({ protocol, hostname, port }: PlatformLocation): string {
  return `${protocol}//${hostname}${port ? `:${port}` : ''}`;
}

/** Resolves a URL as the browser does that of a link: against the base element, or else the page. */
function fromRoot(url: string, platform: PlatformLocation): string {
  if (url.startsWith('/')) return url;
  // Only the path is used, and a prerendered page may have no origin to resolve against.
  const page = `https://localhost${platform.pathname}${platform.search}`;
  const { pathname, search, hash } = new URL(url, new URL(platform.getBaseHrefFromDOM() || '', page));
  return pathname + search + hash;
}
