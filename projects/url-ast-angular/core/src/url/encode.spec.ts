import { urlTemplate } from '../public-api';

const NATIVE = Object.getOwnPropertyDescriptor(String.prototype, 'isWellFormed') as PropertyDescriptor;

afterEach(() => void Object.defineProperty(String.prototype, 'isWellFormed', NATIVE));

describe.each([
  ['with isWellFormed', () => {}],
  [
    'without isWellFormed, which Firefox lacks before 119',
    () => Reflect.deleteProperty(String.prototype, 'isWellFormed'),
  ],
])('%s', (_, setUpBrowser) => {
  beforeEach(() => void setUpBrowser());

  it('writes text beyond ASCII', () => {
    expect(urlTemplate('/:a?b').href({ a: '😀', b: 'é' })).toBe('/%F0%9F%98%80?b=%C3%A9');
  });

  it.each(['\ud83d', '\ude00', 'a\ude00\ud83db'])('refuses half of a surrogate pair: %j', (text) => {
    const template = urlTemplate('/:a?b');
    expect(() => template.href({ a: text })).toThrow('E_UNWRITABLE');
    expect(() => template.href({ a: 'a', b: text })).toThrow('E_UNWRITABLE');
  });
});
