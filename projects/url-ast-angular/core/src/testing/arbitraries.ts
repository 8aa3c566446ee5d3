import fc from 'fast-check';

// prettier-ignore
const AWKWARD = [...'ab1./,%;()=&?#+: []\\é😀\n', '%2C', '%25', '..', '\ud800'];
const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 4 });
const word = fc.constantFrom('a', 'b', '1.0');
const date = fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const natural = fc.oneof(fc.nat(3), fc.maxSafeNat());

/** Each spelling of a type, with its TypeScript type, its values, and a default as written and as read. */
const TYPES = [
  { spelled: '', type: 'string', value: text, written: 'a', fallback: 'a' },
  { spelled: '.string', type: 'string', value: text, written: 'number', fallback: 'number' },
  { spelled: '.int', type: 'number', value: natural, written: '1', fallback: 1 },
  { spelled: '.number', type: 'number', value: fc.double().map((n) => n || 0), written: '-1.5', fallback: -1.5 },
  { spelled: '=number', type: 'number', value: fc.integer() },
  { spelled: '.bigint', type: 'bigint', value: fc.bigInt({ min: -1n }), written: '7', fallback: 7n },
  { spelled: '.boolean', type: 'boolean', value: fc.boolean(), written: '0', fallback: false },
  { spelled: '.enum[a,b,1.0]', type: "'a' | 'b' | '1.0'", value: word, written: '1.0', fallback: '1.0' },
  {
    spelled: '.enums[a,b,1.0]',
    type: "('a' | 'b' | '1.0')[]",
    value: fc.array(word, { maxLength: 3 }),
    written: 'b,a',
    fallback: ['b', 'a'],
  },
  { spelled: '.array', type: 'string[]', value: fc.array(text, { maxLength: 3 }), written: 'a', fallback: ['a'] },
  { spelled: '=array', type: 'string[]', value: fc.array(text, { maxLength: 2 }) },
  { spelled: '.uuid', type: 'string', value: fc.uuid() },
  {
    spelled: '.date',
    type: 'string',
    value: date.map((day) => day.toISOString().slice(0, 10)),
    written: '2024-02-29',
    fallback: '2024-02-29',
  },
  { spelled: '.datetime', type: 'Date', value: date, written: '2024-01-01T00:00Z', fallback: new Date('2024-01-01') },
];

/** How a value is spelled around `name.type=default`, which is `$`. */
const SEGMENT_FORMS = [':$', '[$]', ':~$', '[~$]', '[$].json', 'v[~$]'];
const LITERALS = ['a', '1', 'v1.0', 'true', 'café', 'a b', '100%', 'x(y);z', '12:30', 'b-c'];
const KEY_STEMS = ['q', 'page[size]', 'sort-by', '$top', 'filter.name', 'a b', 'a+b', 'é%', 'a?'];

function declaration(forms: string[], isOptional: boolean) {
  return fc
    .tuple(fc.constantFrom(...forms), fc.constantFrom(...TYPES), fc.boolean())
    .chain(([form, kind, wantsDefault]) => {
      const isCatchAll = form.includes('...');
      const hasDefault = wantsDefault && !isCatchAll && 'written' in kind;
      const mayBeAbsent = isOptional || hasDefault || /~|\[\[/.test(form);
      const fallback = hasDefault ? kind.fallback : form.includes('[[') ? [] : undefined;
      const value = isCatchAll ? fc.array(kind.value, { maxLength: 3 }) : kind.value;
      const type = isCatchAll ? `(${kind.type})[]` : kind.type;
      return (mayBeAbsent ? fc.oneof(value, fc.constant(undefined), fc.constant(fallback)) : value).map((given) => ({
        spell: (name: string) => form.replace('$', () => name + kind.spelled + (hasDefault ? `=${kind.written}` : '')),
        type: mayBeAbsent && fallback === undefined ? `${type} | undefined` : type,
        given,
        read: given ?? fallback,
      }));
    });
}

const segments = fc.array(fc.oneof(fc.constantFrom(...LITERALS), declaration(SEGMENT_FORMS, false)), { maxLength: 3 });

/** A template over the whole grammar, values to write, what they should read as, and the type of that. */
export const templateWithValues = fc
  .record({
    head: segments,
    catchAll: fc.option(fc.tuple(declaration(['[...$]', '[[...$]]'], false), segments), { freq: 2 }),
    keys: fc.array(fc.tuple(fc.constantFrom(...KEY_STEMS), declaration(['$', '~$'], true)), { maxLength: 3 }),
    fragment: fc.option(declaration(['$'], true), { freq: 2 }),
  })
  .map(({ head, catchAll, keys, fragment }) => {
    const [values, expected, types] = [{}, {}, []];
    const declare = (name, { spell, given, read, type }) => {
      values[name] = given;
      expected[name] = read;
      types.push(`${JSON.stringify(name)}: ${type}`);
      return spell(name);
    };
    const path = [...head, ...(catchAll?.flat() ?? [])].map((part, index) =>
      part.spell ? declare(`p${index}`, part) : part,
    );
    const query = keys.map(([stem, key], index) => (index ? '&' : '?') + declare(stem + index, key));
    const template = `/${path.join('/')}${query.join('')}${fragment ? '#' + declare('f', fragment) : ''}`;
    return { template, values, expected, type: `{ ${types.join('; ')} }` };
  });

/** Text that is dense in the marks of the grammar and of URLs. */
export const arbitraryText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({
    unit: fc.constantFrom(...AWKWARD, ...'//::[]~', '...', '.int', '.enum[', '=number', 'http://', '__proto__', '%E0'),
    maxLength: 16,
    size: 'max',
  }),
);
