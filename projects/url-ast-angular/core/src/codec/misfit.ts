import { attempt } from '../attempt';
import { diagnose, type Diagnosis, type FieldCodec } from './codec';
import { expectedOfList } from './list';
import { formatChecked } from './round-trip';

/** How a value that has no text is outside its type. One that is of its type, but does not read back, gives nothing. */
export function diagnoseMisfit(codec: FieldCodec, value: unknown): Diagnosis | undefined {
  const { expected, item } = codec;
  if (codec.isList && item) return Array.isArray(value) ? diagnoseItems(codec, item, value) : { expected };

  const text = attempt(codec.format, value);
  if (text === undefined) return expected ? { expected } : undefined;
  if (typeof text !== 'string' && !codec.isList) return undefined;
  const read = attempt(codec.parse, text);
  if (read === undefined) return diagnose(codec, text);
  return expected && typeof read !== typeof value ? { expected } : undefined;
}

function diagnoseItems({ expected }: FieldCodec, item: FieldCodec, values: unknown[]): Diagnosis | undefined {
  for (const value of values) {
    const misfit = formatChecked(item, value) === undefined && diagnoseMisfit(item, value);
    if (misfit)
      return { expected: misfit.expected ? expectedOfList(misfit.expected) : expected, detail: misfit.detail };
  }
  return undefined;
}
