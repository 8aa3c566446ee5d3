import { urlTemplate } from '../public-api';

it.each([
  ['5', 500],
  ['012', 12],
  ['012999', 12],
  ['0123456789', 12],
  ['0'.repeat(30) + '9', 0],
])('reads the fraction .%s of a second as %i ms', (fraction, milliseconds) => {
  const { at } = urlTemplate('?at.datetime').match(`?at=2026-03-05T10:00:00.${fraction}Z`);
  expect(at.getUTCMilliseconds()).toBe(milliseconds);
});
