import { expectTypeOf } from 'expect-type';
import { Analyze, parseAndAnalyze, type AnalyzeAst } from '../public-api';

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

// Every other way to make one infers what the constructor does.
expectTypeOf(Analyze.create('/users/1', template)).toEqualTypeOf<typeof url>();
expectTypeOf(parseAndAnalyze('/users/1', template)).toEqualTypeOf<typeof url>();
const withOptions = new Analyze('/users/1', { base: template });
expectTypeOf(withOptions).toEqualTypeOf<typeof url>();
const retyped = new Analyze('/users/1').setParser(template);
expectTypeOf(retyped).toEqualTypeOf<typeof url>();
expectTypeOf(url.setParser(new Analyze('/users/:name')).getParams()).toEqualTypeOf<{ name: string }>();

const plain = new Analyze('/:id');
expectTypeOf(plain).toEqualTypeOf<Analyze<'/:id'>>();
const created = Analyze.create('/:id');
const parsed = parseAndAnalyze('/:id');
const withNoOptions = new Analyze('/:id', {});
expectTypeOf(created).toEqualTypeOf<typeof plain>();
expectTypeOf(parsed).toEqualTypeOf<typeof plain>();
expectTypeOf(withNoOptions).toEqualTypeOf<typeof plain>();
expectTypeOf(parseAndAnalyze('/7', parseAndAnalyze('/:id.int')).getParams()).toEqualTypeOf<{ id: number }>();
expectTypeOf(Analyze.create('/7', Analyze.create('/:id.int')).getParams()).toEqualTypeOf<{ id: number }>();
expectTypeOf(new Analyze('/7', { base: new Analyze('/:id.int') }).getParams()).toEqualTypeOf<{ id: number }>();
expectTypeOf(new Analyze('/7', new Analyze('/:id.int')).getParams()).toEqualTypeOf<{ id: number }>();
expectTypeOf(new Analyze('/7').setParser(new Analyze('/:id.int')).getParams()).toEqualTypeOf<{ id: number }>();

// @ts-expect-error A base is an `Analyze`, not the text of a template.
new Analyze('/users/1', { base: '/users/:id' });

// The AST is an interface, so a mock may list its members.
export const mockAst: AnalyzeAst = { origin: '', hasPath: true, nodes: [], tokens: [], display: () => '' };

// The class has private members, so no mock lists its members: it extends the class, or it is cast.
// @ts-expect-error The public members alone are no `Analyze`.
export const listed: Analyze = {} as Pick<Analyze, keyof Analyze>;
export class MockAnalyze extends Analyze {
  override hasErrors(): boolean {
    return true;
  }
}
