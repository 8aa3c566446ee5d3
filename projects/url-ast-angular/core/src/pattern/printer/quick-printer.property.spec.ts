import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { templateWithValues } from '../../fixtures/arbitraries';
import { runs } from '../../fixtures/runs';
import { explainUnwritable } from '../field/explain-unwritable';
import { Unwritable } from '../field/unwritable';
import { compilePattern } from '../pattern';
import { writeHref } from './general-printer';
import { compilePrinter } from './quick-printer';

const ODD_VALUES = [
  undefined,
  null,
  '',
  '.',
  'a',
  '1',
  'a-b_c',
  1,
  -0,
  -1,
  1.5,
  true,
  [],
  [''],
  ['a', 'b'],
  ['a', 1],
  Array(2),
];
const meaningOf = (written) => (written instanceof Unwritable ? explainUnwritable(written) : written);

it('writes what the general printer does, and refuses alike, also for a value of another type', () => {
  fc.assert(
    fc.property(templateWithValues, fc.nat(), fc.constantFrom(...ODD_VALUES), ({ template, values }, at, odd) => {
      const pattern = compilePattern(template);
      const name = pattern.fields[at % pattern.fields.length]?.name;
      for (const given of [values, { ...values, [name]: odd }]) {
        deepStrictEqual(meaningOf(compilePrinter(pattern)(given)), meaningOf(writeHref(pattern, given)));
      }
    }),
    runs(4_000),
  );
});
