import { urlTemplate } from '../public-api';

it('writes and refuses text without isWellFormed, which Firefox lacks before 119', () => {
  const isWellFormed = jest.spyOn(String.prototype, 'isWellFormed');
  const template = urlTemplate('/:a?b');
  expect(template.href({ a: '😀', b: 'é' })).toBe('/%F0%9F%98%80?b=%C3%A9');
  expect(() => template.href({ a: '\ud83d' })).toThrow('E_UNWRITABLE');
  expect(isWellFormed).not.toHaveBeenCalled();
});
