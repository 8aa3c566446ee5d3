import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterLink } from '@angular/router';
import fc from 'fast-check';
import { z } from 'zod';
import { CommandsPipe, provideRetainedKeys, toCommands, toRoute, typedUrl } from 'url-ast-angular';
import { runs } from '../../core/src/fixtures/runs';
import { page, startApp } from '../fixtures/app';

const lang = typedUrl(':lang.enum[en,de]=en');

describe('toCommands', () => {
  it.each([
    ['/', {}, ['/']],
    ['admin/users', undefined, ['/admin/users']],
    ['admin/users/:id.int/edit', { id: 7 }, ['/admin/users', 7, 'edit']],
    ['owners/:id.int?page.int#part', { id: 0, page: 'x', part: 'y' }, ['/owners', 0]],
    ['owners/:id', { id: 7 }, ['/owners', 7]],
    ['owners/:id', { id: '7' }, ['/owners', '7']],
    [':a/7/:b.int', { a: '7', b: 7 }, ['/', '7', '7', 7]],
    ['at/:x.number', { x: -1.5 }, ['/at', -1.5]],
    ['api/v[major.int]', { major: 2 }, ['/api', 'v2']],
    ['tag/:name', { name: 'a/b c?d%' }, ['/tag', 'a/b c?d%']],
    ['on/:day.date/:ok.boolean', { day: '2026-01-02', ok: true }, ['/on', '2026-01-02', 'true']],
    ['big/:n.bigint', { n: 7n }, ['/big', '7']],
    ['blocks/:page.int=1', { page: 1 }, ['/blocks']],
    ['blocks/:~page.int', { page: null }, ['/blocks']],
    [':~a.enum[x]/:n.int', { n: 3 }, ['/', 3]],
    ['docs/[...path]', { path: ['a', 2, '3'] }, ['/docs', 'a', 2, '3']],
    ['sum/[...terms.int]', { terms: [1, 2] }, ['/sum', 1, 2]],
  ])('gives %s its commands', (template, values, commands) => {
    expect(toCommands(typedUrl(template), values)).toStrictEqual(commands);
  });

  it("has href's segments for a child of an optional parent", () => {
    expect(toCommands(lang.child('shop'), { lang: 'de' })).toEqual(['/', 'de', 'shop']);
    expect(toCommands(lang.child('shop'), { lang: 'en' })).toEqual(['/', 'shop']);
    expect(toCommands(lang.child(':slug'), { slug: 'de' })).toEqual(['/', 'en', 'de']);
  });

  it('gives a schema the text of a number', () => {
    const url = typedUrl('zip/:code', { code: z.string().length(5) });
    expect(toCommands(url, { code: 12345 })).toEqual(['/zip', 12345]);
    expect(() => toCommands(url, { code: 1 })).toThrow('E_UNWRITABLE');
  });

  it.each([
    ['a/:id.int', { id: 1.5 }],
    ['a/:id.int', { id: '7' }],
    ['a/:id', {}],
    ['a/:id', { id: NaN }],
    ['a/:id', { id: '..' }],
    ['a/:id', { id: '' }],
    ['?page.int', {}],
  ])('refuses %s with %j', (template, values) => {
    expect(() => toCommands(typedUrl(template), values)).toThrow('E_UNWRITABLE');
  });

  it('leads where href does, whatever the text', () => {
    TestBed.configureTestingModule({ providers: [provideRouter([])] });
    const router = TestBed.inject(Router);
    const urls = [typedUrl(':a/x/[...rest]'), lang.child(':a/[...rest]'), typedUrl('a b/c/:a/[...rest]')];
    const text = fc.string({ minLength: 1 }).filter((one) => !['.', '..'].includes(one));
    const law = (url, a, rest) => {
      expect(String(router.createUrlTree(toCommands(url, { a, rest })))).toBe(String(url.urlTree({ a, rest })));
    };
    fc.assert(fc.property(fc.constantFrom(...urls), text, fc.array(text, { minLength: 1 }), law), runs(300));
  });

  it('goes with the extras, and with retained keys', async () => {
    const owner = typedUrl('owners/:id.int');
    const { router } = await startApp([toRoute(owner, { component: page() })], {
      url: '/404?tenant=a&q=x',
      providers: [provideRetainedKeys(['tenant'])],
    });
    await router.navigate(toCommands(owner, { id: 7 }), { queryParams: { tab: 'pets' }, fragment: 'top' });
    expect(router.url).toBe('/owners/7?tab=pets&tenant=a#top');
  });
});

describe('the commands pipe', () => {
  @Component({
    imports: [CommandsPipe, RouterLink],
    template: `<a [routerLink]="url | commands: { id: id(), tab: tab() }" [queryParams]="{ q: 'x' }" fragment="top"
      >a</a
    >`,
  })
  class Row {
    readonly url = typedUrl('owners/:id.int/:~tab');
    readonly id = signal(undefined);
    readonly tab = signal(undefined);
  }

  it.each([null, undefined, ''])(
    'disables a link while a required value is %j, and leaves an optional one out',
    (none) => {
      TestBed.configureTestingModule({ providers: [provideRouter([])] });
      const fixture = TestBed.createComponent(Row);
      const hrefWith = (id, tab) => {
        fixture.componentInstance.id.set(id);
        fixture.componentInstance.tab.set(tab);
        fixture.detectChanges();
        return fixture.nativeElement.querySelector('a').getAttribute('href');
      };
      expect(hrefWith(none, 'pets')).toBeNull();
      expect(hrefWith(0, none)).toBe('/owners/0?q=x#top');
      expect(hrefWith(7, 'pets')).toBe('/owners/7/pets?q=x#top');
    },
  );

  it('throws over a bad value, and over a template with no path', () => {
    expect(() => new CommandsPipe().transform(typedUrl('a/:id.int'), { id: 1.5 })).toThrow('E_UNWRITABLE');
    expect(() => new CommandsPipe().transform(typedUrl('?q'))).toThrow('E_UNWRITABLE');
  });
});
