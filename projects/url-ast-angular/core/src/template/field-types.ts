import type { EntryValue, TypeEntry } from '../codec/entry';
import type { StandardSchema } from '../codec/schema';
import type { TypeWords } from '../codec/words';

// The parser's twin in types. It splits on the same delimiters in the same order, never per character.

/** What the compiler knows of one declared value. */
export interface UrlField<
  Name extends string = string,
  Value = unknown,
  Place extends string = string,
  Presence extends string = string,
  Blank = unknown,
> {
  /** Its name. */
  name: Name;
  /** What it reads as when it is there. */
  value: Value;
  /** `'segment'`, `'catchAll'`, `'query'` or `'fragment'`; `'mistake'` for a message in place of a value. */
  place: Place;
  /** `'required'`, `'optional'`, or `'defaulted'` where absence reads as a value. */
  presence: Presence;
  /** What a form holds while it is absent, where the `types` argument has made that differ from its value's blank. */
  blank?: Blank;
}

/** The names that some fields have in some places. A template that is no literal may have any. */
export type NamesIn<Fields extends UrlField, Place extends string> = Fields extends unknown
  ? [Place & Fields['place']] extends [never]
    ? never
    : Fields['name']
  : never;

/** The same for an options argument. With no names at all, the compiler would take an entry of any name. */
export type OptionNames<Fields extends UrlField, Place extends string> = [NamesIn<Fields, Place>] extends [never]
  ? 'The template has no such value'
  : NamesIn<Fields, Place>;

/** What a form holds for an absent value of a type word. */
export type BlankOf<Value> = [Value] extends [string]
  ? ''
  : [Value] extends [boolean]
    ? false
    : [Value] extends [readonly unknown[]]
      ? never[]
      : null;

/** The values that a template declares, after its `types` argument. Text that is no literal declares anything. */
export type FieldsOf<Template extends string, Types = never> = [Types] extends [never]
  ? Parse<Template>
  : Retype<Parse<Template>, Types>;

/** The template itself, or a message that says what is wrong with it. */
export type CheckedTemplate<Template extends string> = 'mistake' extends Parse<Template>['place']
  ? string extends Template
    ? Template
    : Extract<Parse<Template>, { place: 'mistake' }>['name']
  : Template;

/** A `types` argument whose names are all in the template. */
export type CheckedTypes<Template extends string, Types> = {
  readonly [Name in keyof Types]: `${Name & (string | number)}` extends Parse<Template>['name']
    ? TypeEntry
    : Name extends 'debounce' | 'throttle' | 'reset' | 'history' | 'push' | 'keys' | 'lenient' | 'debug' | 'check'
      ? `'${Name}' is an option: it goes in the third argument`
      : '~standard' extends keyof Types
        ? 'Give each name its own schema. A rule across values is check, in the third argument'
        : `The template has no value named '${Name & (string | number)}'`;
};

type Retype<Field, Types> =
  Field extends UrlField<infer Name, infer Declared, infer Place, infer Presence>
    ? Name extends keyof Types
      ? UrlField<
          Name,
          Types[Name] extends StandardSchema ? EntryValue<Types[Name]> : Many<EntryValue<Types[Name]>, Place>,
          Place,
          Presence,
          Place extends 'query' ? EntryBlank<Types[Name], Declared> : unknown
        >
      : Field
    : never;

// A schema keeps its type word's blank. A type word or a list of words has that of its own value.
type EntryBlank<Entry, Declared> = Entry extends StandardSchema
  ? BlankOf<Declared>
  : Entry extends string | readonly string[]
    ? unknown
    : Entry extends RegExp
      ? ''
      : null;

type Many<Value, Place> = Place extends 'catchAll' ? Value[] : Value;

type Mistake<Message extends string> = UrlField<Message, unknown, 'mistake', 'optional'>;

type Parse<Text extends string> = string extends Text
  ? UrlField
  : Text extends `${infer Rest}#${infer Fragment}`
    ? PathAndQuery<Rest> | DeclaredField<Fragment, 'fragment', 'optional'>
    : PathAndQuery<Text>;

type PathAndQuery<Text> = Text extends `${infer Path}?${infer Query}`
  ? AfterOrigin<Path> | QueryKeys<Query>
  : AfterOrigin<Text>;

type AfterOrigin<Text> = Text extends `${string}//${infer Rest}`
  ? Text extends `${string}://${Rest}`
    ? Rest extends `${string}/${infer Path}`
      ? Segments<Path>
      : never
    : Mistake<'A path cannot have consecutive slashes'>
  : Segments<Text>;

type QueryKeys<Text, Found = never> = Text extends `${infer Key}&${infer Rest}`
  ? QueryKeys<Rest, Found | DeclaredField<Key, 'query', 'optional'>>
  : Found | DeclaredField<Text, 'query', 'optional'>;

type Segments<Text, Found = never> = Text extends `${infer First}/${infer Rest}`
  ? Segments<Rest, Found | Segment<First>>
  : Found | Segment<Text>;

type Segment<Text> = Text extends `${string}{${infer Rest}`
  ? Text extends `${string}${'{}' | '.enum[' | '='}${string}`
    ? SegmentValues<Text>
    : Placeholder<`{${Rest}`>
  : SegmentValues<Text>;

type Placeholder<Text extends string> = Mistake<`Braces declare no value, in '${Text}'. Write /:name, or ?name`>;

type SegmentValues<Text> = Text extends `:${infer Inner}`
  ? DeclaredField<Inner, 'segment', 'required'>
  : Text extends `${string}[${infer Rest}`
    ? Rest extends `${string}]${string}[${string}`
      ? SeveralValues<Rest>
      : Bracketed<Rest>
    : never;

// `Text` starts after a value's opening bracket. `Count` has an item for each value before that one.
type SeveralValues<Text, Count extends unknown[] = []> =
  FirstValue<Text> extends [infer Value extends UrlField, infer After]
    ? Value['place'] extends 'mistake'
      ? Value
      : [Value['place'], Value['presence']] extends ['segment', 'required']
        ? Value | LaterValues<After, [...Count, unknown]>
        : Mistake<'Values that share a segment are required: no ~, default or catch-all'>
    : never;

type LaterValues<Text, Count extends unknown[]> = Text extends `${infer Between}[${infer Rest}`
  ? Between extends ''
    ? Mistake<'Two values need text between them, as in [id.int]-[slug]'>
    : Count['length'] extends 4
      ? Mistake<'A segment has at most four values'>
      : SeveralValues<Rest, Count>
  : never;

// The field, and the text after its closing bracket. An enum has a pair of brackets of its own.
type FirstValue<Text> = Text extends `${infer Inner}]${infer After}`
  ? [Inner, After] extends [`${string}[${string}`, `${infer Tail}]${infer AfterEnum}`]
    ? [Bracketed<`${Inner}]${Tail}]`>, AfterEnum]
    : [Bracketed<`${Inner}]`>, After]
  : [Bracketed<Text & string>, ''];

type Bracketed<Text extends string> = Text extends `[...${infer Inner}]]`
  ? DeclaredField<Inner, 'catchAll', 'defaulted'>
  : Text extends `...${infer Inner}]`
    ? DeclaredField<Inner, 'catchAll', 'required'>
    : Text extends `${'..' | '['}${string}`
      ? Mistake<'Write a catch-all as [...name] or [[...name]]'>
      : Text extends `${infer Head}[${infer Words}]${infer Tail}]${string}`
        ? DeclaredField<`${Head}[${Words}]${Tail}`, 'segment', 'required'>
        : Text extends `${infer Inner}]${string}`
          ? DeclaredField<Inner, 'segment', 'required'>
          : Mistake<`Missing ']' after '[${Text}'`>;

type DeclaredField<Text, Place extends string, Presence extends string> = Text extends `~${infer Rest}`
  ? Typed<Rest, Place, 'optional'>
  : Text extends `${string}${'.' | '=' | ':' | '{'}${string}` | '' | '__proto__'
    ? Typed<Text, Place, Presence>
    : UrlField<Text & string, Many<string, Place>, Place, Presence>;

// Brackets bind first, then the first `=`, then the last dot.
type Typed<Text, Place extends string, Presence extends string> = Text extends `${infer Head}=${infer Tail}`
  ? Head extends `${string}.enum${'' | 's'}[${string}`
    ? Enum<Text, Place, Presence>
    : LastDot<Head> extends [infer Name, infer Word extends keyof TypeWords]
      ? Named<Name, TypeWords[Word], Place, 'defaulted'>
      : Tail extends 'number' | 'boolean' | 'string' | 'array'
        ? Named<Head, TypeWords[Tail], Place, Presence>
        : Tail extends 'int'
          ? Mistake<`Write '${Head}.int', with a dot`>
          : Defaulted<Head, Tail, Place>
  : Text extends `${string}.enum${'' | 's'}[${string}`
    ? Enum<Text, Place, Presence>
    : LastDot<Text> extends [infer Name, infer Word extends keyof TypeWords]
      ? Named<Name, TypeWords[Word], Place, Presence>
      : Untyped<Text, Place, Presence>;

// JSON has braces too.
type Defaulted<Name, Default, Place extends string> = Default extends `{${infer Inner}}`
  ? Inner extends '' | `${string}${'"' | ':'}${string}`
    ? Untyped<Name, Place, 'defaulted'>
    : Placeholder<Default>
  : Untyped<Name, Place, 'defaulted'>;

type Untyped<Name, Place extends string, Presence extends string> = Place extends 'query' | 'fragment'
  ? LastDot<Name> extends [string, infer Word extends string]
    ? Mistake<`Unknown type '${Word}'. Write one such as .int, .number, .boolean or .date. If the dot is part of the name, write '${Name & string}.string'`>
    : Named<Name, string, Place, Presence>
  : Named<Name, string, Place, Presence>;

type Enum<
  Text,
  Place extends string,
  Presence extends string,
> = Text extends `${infer Name}.enums[${infer Words}]${infer Rest}`
  ? Named<Name, Word<Words>[], Place, Rest extends '' ? Presence : 'defaulted'>
  : Text extends `${infer Name}.enum[${infer Words}]${infer Rest}`
    ? Named<Name, Word<Words>, Place, Rest extends '' ? Presence : 'defaulted'>
    : Mistake<`Missing ']' in '${Text & string}'`>;

type Word<Text, Found = never> = Text extends `${infer First},${infer Rest}` ? Word<Rest, Found | First> : Found | Text;

type LastDot<Text, Before extends string = ''> = Text extends `${infer First}.${infer Rest}`
  ? Rest extends `${string}.${string}`
    ? LastDot<Rest, `${Before}${First}.`>
    : [`${Before}${First}`, Rest]
  : [];

type Named<Name, Value, Place extends string, Presence extends string> = Name extends
  '' | '__proto__' | `${string}:${string}`
  ? Mistake<Name extends '' ? 'A name is missing. Write an optional segment as :~name' : `Invalid name '${Name}'`>
  : Name extends `${string}{${string}`
    ? Placeholder<Name>
    : [Place, Name] extends ['segment' | 'catchAll', `${string}.${infer Type}`]
      ? Mistake<`Unknown type '${Type}'`>
      : UrlField<Name & string, Many<Value, Place>, Place, Presence>;
