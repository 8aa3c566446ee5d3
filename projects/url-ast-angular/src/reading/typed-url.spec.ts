import { DefaultUrlSerializer, UrlSegment, UrlSegmentGroup, withRouterConfig } from '@angular/router';
import { injectRoute, TypeValidator, typedUrl } from 'url-ast-angular';
import { z } from 'zod';
import { itInDevelopment } from '../../core/src/fixtures/mode';
import { page, startApp } from '../fixtures/app';

const product = typedUrl('product/:id.int');
const review = product.child('reviews/:n.int');

describe('typedUrl as a matcher', () => {
  it('routes a good value, and lets the next route have a bad one', async () => {
    const Product = page('product', () => injectRoute(product));
    const { go, router, location } = await startApp([
      { matcher: product, component: Product },
      { path: 'product/new', component: page('new') },
    ]);
    expect(await go('/product/42')).toBe('product');
    expect(Product.last.params.id()).toBe(42);
    expect(router.routerState.snapshot.root.firstChild.params).toEqual({ id: '42' });
    expect(await go('/product/new')).toBe('new');
    for (const url of ['/product/abc', '/product/', '/product/1/x']) {
      expect(await go(url)).toBe('wildcard');
    }
    await go('/product/abc');
    expect(location.path()).toBe('/product/abc');
  });

  it('lets no matrix parameter stand in for a path value', async () => {
    const { go } = await startApp([
      { matcher: product, component: page('product'), children: [{ matcher: review, component: page('review') }] },
    ]);
    for (const url of ['/product/1;id=abc', '/product/abc;id=1', '/product;id=2/1', '/product/1/reviews/2;id=x']) {
      expect(await go(url)).toBe('wildcard');
    }
    expect(await go('/product/1;view=wide/reviews/2')).toBe('product review');
  });

  it('honours pathMatch: full', async () => {
    const children = [{ path: 'x', component: page('x') }];
    const { go } = await startApp([{ matcher: product, pathMatch: 'full', component: page('product'), children }]);
    expect(await go('/product/1')).toBe('product');
    expect(await go('/product/1/x')).toBe('wildcard');
  });

  it('keeps one component while an optional segment comes and goes', async () => {
    const list = typedUrl('list/:~page.int?n.int');
    const List = page('list', () => injectRoute(list));
    const { go } = await startApp([{ matcher: list, component: List }], { url: '/list' });
    await go('/list/2');
    expect(List.last.params.page()).toBe(2);
    await go('/list?page=9');
    expect(List.built).toBe(1);
    expect(List.last.params.page()).toBeUndefined();
  });

  it('follows a reordered catch-all, and joins it in params', async () => {
    const docs = typedUrl('docs/[...path]');
    const Docs = page('docs', () => injectRoute(docs));
    const { go, router } = await startApp([{ matcher: docs, component: Docs }], { url: '/docs/a/b%2Fc' });
    await go('/docs/b%2Fc/a');
    expect(Docs.last.params.path()).toEqual(['b/c', 'a']);
    expect(router.routerState.snapshot.root.firstChild.params).toEqual({ path: 'b/c/a' });
  });

  it('applies a schema to a whole catch-all', async () => {
    const pair = typedUrl('pair/[...ids.int]', { ids: z.array(z.number()).length(2) });
    const { go } = await startApp([{ matcher: pair, component: page('pair') }]);
    expect(await go('/pair/1')).toBe('wildcard');
    expect(await go('/pair/1/2')).toBe('pair');
  });

  it('refuses a path over the limit', () => {
    const matches = (length) => {
      const group = new UrlSegmentGroup([new UrlSegment('x'.repeat(length), {})], {});
      return !!typedUrl(':a')(group.segments, group, {});
    };
    expect(matches(262_143)).toBe(true);
    expect(matches(262_144)).toBe(false);
  });

  it('never throws, even over an asynchronous schema', async () => {
    const logged = jest.spyOn(console, 'error').mockImplementation();
    const matcher = typedUrl('a/:b', { b: z.string().refine(async () => true) });
    const { go } = await startApp([{ matcher, component: page('a') }]);
    expect(await go('/a/b')).toBe('wildcard');
    expect(logged).toHaveBeenCalledWith(expect.objectContaining({ code: 'E_ASYNC_SCHEMA' }));
  });

  itInDevelopment('logs why it refused a URL, but only under debug', async () => {
    const logged = jest.spyOn(console, 'log').mockImplementation();
    await startApp(
      [
        { matcher: typedUrl('a/:quiet.int'), component: page() },
        { matcher: typedUrl('a/:id.int', {}, { debug: true }), component: page() },
      ],
      { url: '/a/x' },
    );
    expect(logged.mock.calls).toEqual([['%s', '"a/:id.int" refused "a/x". id: Invalid numeric value: "x".']]);
  });

  it('initializes a validator with the config, before its default is cast', () => {
    class Configured extends TypeValidator {
      initialize(config) {
        this.config = config;
      }
      matches = () => this.config.debug;
      parse = (text) => text;
    }
    expect(typedUrl('?a=x', { a: new Configured() }, { debug: true }).match('')).toEqual({ a: 'x' });
  });
});

describe('reading a snapshot', () => {
  it.each(['emptyOnly', 'always'])('gives guards, resolvers and titles the values under %s', async (strategy) => {
    const seen = [];
    const read = (route) => void seen.push(review.read(route));
    const child = { matcher: review, component: page(), canActivate: [read], resolve: { read }, title: read };
    await startApp([{ matcher: product, component: page(), loadChildren: async () => [child] }], {
      url: '/product/1/reviews/2',
      features: [withRouterConfig({ paramsInheritanceStrategy: strategy })],
    });
    expect(seen).toEqual(Array(3).fill({ id: 1, n: 2 }));
  });

  it("gives a child that consumes nothing its parent's values", async () => {
    const tab = product.child(':~tab');
    const Tab = page('tab', () => injectRoute(tab).values());
    const routes = [{ matcher: product, component: page(), children: [{ matcher: tab, component: Tab }] }];
    await startApp(routes, { url: '/product/1' });
    expect(Tab.last).toEqual({ id: 1 });
  });

  it('reads wherever the template is mounted', async () => {
    const user = typedUrl('org/:org.int').child('users/:id.int');
    const User = page('user', () => injectRoute(user).values);
    const Review = page('review', () => injectRoute(review).values);
    const tabs = { path: '', children: [{ matcher: review, component: Review }] };
    const { go } = await startApp([
      { path: 'org/:org', children: [{ matcher: user, component: User }] },
      { path: 'admin', children: [{ matcher: product, children: [tabs] }] },
    ]);
    await go('/org/3/users/4');
    expect(User.last()).toEqual({ org: 3, id: 4 });
    await go('/admin/product/1/reviews/2');
    expect(Review.last()).toEqual({ id: 1, n: 2 });
  });
});

describe('members', () => {
  it.each([
    [review, 'product/:id/reviews/:n'],
    [typedUrl('/'), ''],
    [typedUrl('a/[b.int]?q'), 'a/:b'],
    ...['a/:~b', 'a/[...b]', 'a/[b].json', '?q'].map((template) => [typedUrl(template), undefined]),
  ])('spells path %# as Angular does', (url, path) => {
    expect(url.path).toBe(path);
  });

  it('gives href as a UrlTree', () => {
    const url = typedUrl('a/:b?q#f');
    const values = { b: 'x(1);y', q: 'a&b', f: '50%' };
    expect(new DefaultUrlSerializer().serialize(url.urlTree(values))).toBe(url.href(values));
  });
});
