import { makeEnvironmentProviders, type EnvironmentProviders } from '@angular/core';
import { DefaultUrlSerializer, UrlSerializer, type UrlTree } from '@angular/router';
import { assertKnownOptions, decode, readQuery } from '../core';
import { repairPath } from './repair-path';

/** The options of `provideTolerantUrls`. */
export interface TolerantUrlsOptions {
  /** The app's named outlets. Parentheses that name no such outlet are then plain text, and with `[]` all are. */
  readonly outlets?: readonly string[];
}

const PATH_QUERY_AND_FRAGMENT = /^([^?#]*)\??([^#]*)(?:#(.*))?/s;
const LONE_SURROGATES = /\p{Cs}/gu;

/**
 * Makes the router read URLs as people type them: with a stray `%`, parentheses, doubled or trailing slashes, or an
 * empty query key. Every other URL is read, and every URL is written, as by `DefaultUrlSerializer`.
 * @example
 * providers: [provideRouter(routes), provideTolerantUrls({ outlets: ['side'] })]
 */
export function provideTolerantUrls(options: TolerantUrlsOptions = {}): EnvironmentProviders {
  assertKnownOptions(options, ['outlets']);
  const { outlets } = options;
  return makeEnvironmentProviders([{ provide: UrlSerializer, useFactory: () => createTolerantSerializer(outlets) }]);
}

function createTolerantSerializer(outlets: readonly string[] | undefined): UrlSerializer {
  const standard = new DefaultUrlSerializer();
  const parsePath = (path: string): UrlTree => {
    try {
      return standard.parse(path);
    } catch {
      // What looked like outlets or matrix parameters was not.
      const plain = path.replaceAll('(', '%28').replaceAll(')', '%29').replaceAll(';', '%3B');
      return standard.parse(plain.replace(/\/+/g, '/'));
    }
  };
  return {
    serialize: (tree) => standard.serialize(tree),
    parse(url) {
      const [, path = '', query = '', fragment] =
        PATH_QUERY_AND_FRAGMENT.exec(url.replace(LONE_SURROGATES, '\ufffd')) ?? [];
      const tree = parsePath(repairPath(path, outlets));
      const texts = readQuery(query);
      // The router copies the query by assignment, where this key would set the prototype.
      texts.delete('__proto__');
      tree.queryParams = Object.fromEntries(texts);
      tree.fragment = fragment === undefined ? null : decode(fragment);
      return tree;
    },
  };
}
