import { listed } from '../url/query';
import { formatChecked, type FieldCodec } from './codec';

/**
 * A list of `item`. With `withCommas` it is written `a,b`, and reads repeated keys too. Without, each item has a text
 * of its own: a segment of a catch-all, or one value of a repeated key.
 */
export function listCodec(item: FieldCodec, withCommas?: boolean): FieldCodec<unknown[]> {
  return {
    family: item.family,
    readsEmpty: true,
    isList: true,
    parse(raw) {
      const text = typeof raw === 'string' ? raw : raw.filter(Boolean).join();
      const texts = withCommas ? text.split(',') : listed(raw);
      const values = texts.map((one) =>
        item.parse(withCommas && one.includes('%') ? one.replace(/%2C|%25/g, decodeURIComponent) : one),
      );
      return !text && texts.length < 2 ? [] : values.includes(undefined) ? undefined : values;
    },
    format(values) {
      const texts = values.map((value) => {
        // An item with no text of its own makes this throw.
        const one = formatChecked(item, value) as string;
        // The router cannot tell `%2C` from `,`, so an item's commas have an escape of their own, beneath the URL's.
        return one.search(/[,%]/) >= 0 && withCommas ? one.replace(/,|%(?=2C|25)/g, encodeURIComponent) : one;
      });
      return withCommas || texts.length < 2 ? texts.join() : texts;
    },
    // Each item was checked as it was written, but a lone empty one reads back as no item at all.
    readsBack: (text, values) => !text === !values.length,
  };
}
