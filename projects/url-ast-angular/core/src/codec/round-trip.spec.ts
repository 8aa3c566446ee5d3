import { z } from 'zod';
import { codec, json, listOf, repeated, TypeValidator, urlTemplate } from '../public-api';

const withType = (type, template = '?v') => urlTemplate(template, { v: type });

class Money {
  readonly #cents: number;
  constructor(cents: number | string) {
    this.#cents = Number(cents);
  }
  get cents() {
    return this.#cents;
  }
}

class PrintableMoney extends Money {
  override toString() {
    return String(this.cents);
  }
}

describe('a class with only private fields', () => {
  class MoneyValidator extends TypeValidator {
    matches = () => true;
    parse = (text) => new Money(text);
  }
  const toMoney = z.string().transform((text) => new Money(text));
  const fromObject = z.object({ cents: z.number().default(0) }).transform(({ cents }) => new Money(cents));

  it.each([
    ['a schema', toMoney, new Money(5)],
    ['a validator', new MoneyValidator(), new Money(5)],
    ['a list', listOf(toMoney), [new Money(5)]],
    ['JSON', json(fromObject), new Money(5)],
    ['a member of JSON', json(z.object({ price: fromObject })), { price: new Money(5) }],
  ])('is refused where %s has no text for it', (_, type, value) => {
    expect(() => withType(type).href({ v: value })).toThrow('E_UNWRITABLE');
  });

  it.each([
    ['toString', z.string().transform((text) => new PrintableMoney(text))],
    ['format', codec({ parse: (text) => new Money(text), format: ({ cents }) => String(cents) })],
    ['encode', z.codec(z.string(), z.instanceof(Money), { decode: (t) => new Money(t), encode: (m) => `${m.cents}` })],
  ])('is written through %s, and told apart from the default', (_, type) => {
    const template = withType(type, '/a?v=1');
    expect(template.href({ v: new PrintableMoney(5) })).toBe('/a?v=5');
    expect(template.href({ v: new PrintableMoney(1) })).toBe('/a');
  });

  it('is refused where its text reads back as another one', () => {
    const doubled = z.string().transform((text) => new PrintableMoney(Number(text) * 2));
    expect(() => withType(doubled).href({ v: new PrintableMoney(5) })).toThrow('E_UNWRITABLE');
  });

  it('does not keep text that looks like one out of a list', () => {
    const items = z.string().transform((text) => text.split(','));
    expect(withType(items).href({ v: ['[object Object]'] })).toBe('?v=%5Bobject%20Object%5D');
  });

  it('does not keep an empty object or list out of JSON', () => {
    expect(withType(json(z.unknown())).href({ v: [{}, []] })).toBe('?v=%5B%7B%7D,%5B%5D%5D');
  });
});

describe('a hand-made codec whose format gives a list', () => {
  const type = { parse: (text) => [text].flat(), format: (texts) => texts };

  it('writes one text', () => {
    expect(withType(type).href({ v: ['a'] })).toBe('?v=a');
  });

  it.each([[['a', 'b']], [[]]])('refuses %j, which would not be read back', (texts) => {
    expect(() => withType(type).href({ v: texts })).toThrow('E_UNWRITABLE');
  });

  it('writes several where it is made from repeated', () => {
    const template = withType({ ...repeated('int') });
    expect(template.match(template.href({ v: [1, 2] }))).toEqual({ v: [1, 2] });
  });
});

describe('a schema with encode', () => {
  const seconds = z.codec(z.number(), z.date(), { decode: (n) => new Date(n * 1000), encode: (date) => +date / 1000 });
  const hex = z.codec(z.string(), z.number(), { decode: (text) => parseInt(text, 16), encode: (n) => n.toString(16) });
  const yesOrNo = z.stringbool({ truthy: ['yes'], falsy: ['no'] });

  it.each([
    ['?v', yesOrNo, true, '?v=yes'],
    ['?v', yesOrNo, false, '?v=no'],
    ['?v', z.stringbool({ truthy: ['yes', 'true'] }), true, '?v=true'],
    ['?v', hex, 255, '?v=ff'],
    ['?v', hex, 16, '?v=10'],
    ['/:v.int', seconds, new Date(5000), '/5'],
    ['?v', listOf(yesOrNo), [true, false], '?v=yes,no'],
    ['?v', json(seconds), new Date(5000), '?v=5'],
    ['/a?v=no', yesOrNo, false, '/a'],
  ])('%s writes case %# so that it reads back', (text, type, value, url) => {
    expect(withType(type, text).href({ v: value })).toBe(url);
    expect(withType(type, text).match(url)).toEqual({ v: value });
  });

  it('refuses a value that encode does not keep', () => {
    expect(() => withType(hex).href({ v: 1.5 })).toThrow('E_UNWRITABLE');
  });
});
