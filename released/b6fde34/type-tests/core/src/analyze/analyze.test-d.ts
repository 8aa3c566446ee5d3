import { expectTypeOf } from 'expect-type';
import { Analyze } from 'url-ast-angular/core';

const template = new Analyze('/users/:id=number/:~tab/[...rest]?active=boolean&page.int=1#section');
const url = new Analyze('/users/1', template);

expectTypeOf(template.getParams()).toEqualTypeOf<string[]>();
expectTypeOf(template.getSearchParams()).toEqualTypeOf<Map<string, string | string[]>>();
expectTypeOf(template.getFragment()).toEqualTypeOf<string | undefined>();
expectTypeOf(template.base).toEqualTypeOf<undefined>();

expectTypeOf(url.getParams()).toEqualTypeOf<{ id: number; rest: string[]; tab?: string | undefined }>();
expectTypeOf(url.getSearchParams()).toEqualTypeOf<{ page: number; active?: boolean | undefined }>();
expectTypeOf(url.getFragment()).toEqualTypeOf<{ section?: string | undefined }>();
expectTypeOf(url.getStaticProps()).toEqualTypeOf<{ id: string; rest: string[]; tab?: string | undefined }>();
expectTypeOf(url.input).toEqualTypeOf<'/users/1'>();
expectTypeOf(url.base).toEqualTypeOf<typeof template>();

// The URL need not be a literal, and a template that is none gives a wide record.
expectTypeOf(new Analyze('' as string, template).getParams().id).toEqualTypeOf<number>();
expectTypeOf(new Analyze('', new Analyze('' as string)).getParams()['any']).toEqualTypeOf<unknown>();
