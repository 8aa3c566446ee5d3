import {
  intBetween,
  listOf,
  localDate,
  rounded,
  UrlError,
  type PathWords,
  type StandardSchema,
  type TemplateOptions,
  type TypeEntry,
} from 'url-ast-angular/core';
import { attempt, declarePattern, isFixed, literalOf, loneValueOf, type PathPart, type Pattern } from '../core';
import { isNullish, knownText, memberOf } from './operators';
import { LinkValue, Packaged, type Address, type Template } from './router-values';
import { isTranslated } from './text';
import { Callable, List, mapOptions, Native, Shape, Thing, Unknown, type Value } from './value';
import { textsOf, wordsOptionOf } from './words';

/** The members under which `toRoute` and `toRedirect` leave what a plain route has no member for. */
export const HIDDEN = { options: 'toRoute options', target: 'toRedirect target' };

/** Stands in for a type that is the app's own code. */
const ANY_VALUE: StandardSchema = { '~standard': { validate: (value) => ({ value }) } };

/** What `typedUrl` gives. `isForRouter` is false for what `urlTemplate` gives, which may as well describe an API. */
export class TemplateValue extends Thing {
  constructor(
    readonly template: Template,
    readonly isForRouter: boolean,
  ) {
    super();
  }

  override member(name: string): Value {
    switch (name) {
      case 'child':
        return new Callable((args) => declareTemplate(args, this.isForRouter, this.template));
      case 'href':
      case 'urlTree':
        return new Callable(([values], origin) => {
          const address = { kind: 'typed', template: this, values } as const;
          return new LinkValue(address, name === 'urlTree', this.isForRouter ? origin : undefined);
        });
      case 'path':
        return angularPathOf(this.template.pattern.parts);
      default:
        return super.member(name);
    }
  }
}

/** Angular's spelling of a path, if it has one. */
export function angularPathOf(parts: readonly PathPart[]): string | undefined {
  const words = parts.map((part) => {
    const value = isFixed(part) ? loneValueOf(part) : undefined;
    return value ? `:${value.name}` : literalOf(part);
  });
  return words.includes(undefined) ? undefined : words.join('/');
}

/** What `injectLink` or `injectSwitch` gives. */
class LinkFunction extends Thing {
  constructor(private readonly addressOf: (values: Value) => Address) {
    super();
  }

  override call([values]: readonly Value[], origin: object): Value {
    return new LinkValue(this.addressOf(values), true, origin);
  }

  override member(name: string): Value {
    return name === 'navigate' ? this : super.member(name);
  }
}

/** What the functions of this library give, by name. */
export const LIBRARY_FUNCTIONS: Readonly<Record<string, (args: readonly Value[], origin: object) => Value>> = {
  typedUrl: (args) => declareTemplate(args, true),
  urlTemplate: (args) => declareTemplate(args, false),
  injectLink: ([template, options]) => new LinkFunction((values) => ({ kind: 'typed', template, values, options })),
  // It stays on its page, as a link with no commands does.
  injectSwitch: () =>
    new LinkFunction(() => ({ kind: 'commands', commands: new List([]), relativeTo: undefined, query: undefined })),
  toCommands: ([template, values], origin) => new LinkValue({ kind: 'typed', template, values }, false, origin),
  absoluteHref: ([template, values], origin) => mapOptions(template, (option) => hrefOf(option, values, origin)),
  createValidatedRoutes: ([routes]) => routes,
  toRoute: ([matcher, route, options], origin) =>
    mapOptions(route, (option) => routeOf(option, { matcher, [HIDDEN.options]: options }, origin)),
  toRedirect: ([matcher, target], origin) =>
    routeOf(new Shape(new Map()), { matcher, pathMatch: 'full', [HIDDEN.target]: target }, origin),
};

/** An absolute URL leads where the `href` does, below whatever base the app is served from. */
function hrefOf(template: Value, values: Value, origin: object): Value {
  const isLink = template instanceof TemplateValue && template.isForRouter;
  return isLink ? new LinkValue({ kind: 'typed', template, values }, false, origin) : new Unknown();
}

function routeOf(given: Value, added: Record<string, Value>, origin: object): Shape {
  const members = new Map(given instanceof Shape ? given.members : []);
  for (const [name, value] of Object.entries(added)) members.set(name, () => value);
  return new Shape(members, !(given instanceof Shape) || given.isOpen, origin as Shape['node']);
}

function declareTemplate([text, types, options]: readonly Value[], isForRouter: boolean, parent?: Template): Value {
  const template = knownText(text);
  const hasKnownNames = isNullish(types) || (types instanceof Shape && !types.isOpen);
  if (template === undefined || !hasKnownNames) return new Unknown('its template is made at run time');

  try {
    const entries = [...(types?.members ?? [])].map(([name, read]) => [name, typeEntryOf(read())] as const);
    const opaqueNames = entries.filter(([, entry]) => entry === undefined).map(([name]) => name);
    const given = Object.fromEntries(entries.map(([name, entry]) => [name, entry ?? ANY_VALUE]));
    const declare = (words?: PathWords): Pattern =>
      declarePattern(parent?.pattern, template, given, { ...readingOptionsOf(options), ...(words && { words }) });
    const allOpaque = new Set([...(parent?.opaqueNames ?? []), ...opaqueNames]);
    const { pattern, hasUnknownWords } = withWords(declare, memberOf(options, 'words'), allOpaque);
    const known = {
      pattern,
      opaqueNames: allOpaque,
      hasUnknownWords: hasUnknownWords || Boolean(parent?.hasUnknownWords),
      translatedParts: new Set([...(parent?.translatedParts ?? []), ...translatedIn(text as string, parent)]),
    };
    return new TemplateValue(known, isForRouter);
  } catch (error) {
    if (error instanceof UrlError) return new Unknown(`its template is refused: ${error.message}`);
    throw error;
  }
}

function withWords(
  declare: (words?: PathWords) => Pattern,
  option: Value,
  opaqueNames: ReadonlySet<string>,
): Pick<Template, 'pattern' | 'hasUnknownWords'> {
  const words = wordsOptionOf(option);
  // It throws where the language's type is the app's own code.
  const worded = words && words !== 'unknown' ? attempt(declare, words) : undefined;
  if (worded) return { pattern: worded, hasUnknownWords: false };
  const pattern = declare();
  return { pattern, hasUnknownWords: words !== undefined && mayHaveLanguage(pattern, opaqueNames) };
}

function mayHaveLanguage({ fields }: Pattern, opaqueNames: ReadonlySet<string>): boolean {
  return fields.some(
    ({ where, codec, name }) => where === 'path' && (codec.family === 'enum' || opaqueNames.has(name)),
  );
}

function translatedIn(text: string, parent: Template | undefined): number[] {
  const start = parent?.pattern.parts.length ?? 0;
  const words = text.replace(/^\/|[?#].*/gs, '').split('/');
  return words.flatMap((word, index) => (isTranslated(word) ? start + index : []));
}

function typeEntryOf(value: Value): TypeEntry | undefined {
  if (value instanceof Native) return value.object as RegExp;
  if (value instanceof List) return choicesOf(value);
  return value instanceof Packaged ? libraryCodecOf(value) : (knownText(value) as TypeEntry | undefined);
}

/** A codec of this library, where all its arguments are known. */
function libraryCodecOf({ from, path, args }: Packaged): TypeEntry | undefined {
  if (!from.startsWith('url-ast-angular') || !args) return undefined;
  const [first, second] = args;
  if (path === 'localDate') return localDate();
  const item = path === 'listOf' && second === undefined ? typeEntryOf(first) : undefined;
  if (item) return listOf(item);
  if (typeof first !== 'number') return undefined;
  if (path === 'rounded') return rounded(first);
  return path === 'intBetween' && typeof second === 'number' ? intBetween(first, second) : undefined;
}

function choicesOf(list: List): TypeEntry | undefined {
  const choices = list.values?.map((one) =>
    typeof one === 'number' || typeof one === 'boolean' ? one : knownText(one),
  );
  return choices?.every((choice) => choice !== undefined) ? choices : undefined;
}

function readingOptionsOf(options: Value): TemplateOptions {
  const keys = memberOf(options, 'keys');
  const renamed = keys instanceof Shape ? [...keys.members] : [];
  return { keys: Object.fromEntries(renamed.map(([name, read]) => [name, textsOf(read())])) };
}
