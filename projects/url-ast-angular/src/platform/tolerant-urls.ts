import * as core from '@angular/core';
import * as router from '@angular/router';
import { decode } from '../../core/src/url/decode';
import { readQuery } from '../../core/src/url/query';
import { repairPath } from './repair-path';

/**
 * Makes the router read URLs as people type them: with a stray `%`, parentheses, doubled or trailing slashes, or an
 * empty query key. Every other URL is read, and every URL is written, as by `DefaultUrlSerializer`.
 */
export function provideTolerantUrls(): core.EnvironmentProviders {
  return core.makeEnvironmentProviders([{ provide: router.UrlSerializer, useFactory: createTolerantSerializer }]);
}

function createTolerantSerializer(): router.UrlSerializer {
  const standard = new router.DefaultUrlSerializer();
  const parsePath = (path: string): router.UrlTree => {
    try {
      return standard.parse(path);
    } catch {
      // What looked like outlets or matrix parameters was not.
      return standard.parse(
        path.replace(/[();]/g, (mark) => '%' + mark.charCodeAt(0).toString(16)).replace(/\/+/g, '/'),
      );
    }
  };
  return {
    serialize: (tree) => standard.serialize(tree),
    parse(url) {
      const [, path = '', query = '', fragment] = /^([^?#]*)\??([^#]*)(?:#(.*))?/s.exec(url.toWellFormed()) ?? [];
      const tree = parsePath(repairPath(path));
      const texts = readQuery(query);
      // The router copies the query by assignment, where this key would set the prototype.
      texts.delete('__proto__');
      tree.queryParams = Object.fromEntries(texts);
      tree.fragment = fragment === undefined ? null : decode(fragment);
      return tree;
    },
  };
}
