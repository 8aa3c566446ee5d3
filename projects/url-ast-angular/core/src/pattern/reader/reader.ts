import { MAX_URL_LENGTH } from '../../url/limits';
import type { Pattern } from '../pattern';
import { generalReader, type UrlReader } from './general-reader';
import { isQuickToRead, quickReader } from './quick-reader';

/** The fastest reader that is right for a pattern. A URL over the limit has no shape. */
export function compileReader(pattern: Pattern): UrlReader {
  const general = generalReader(pattern);
  const read = isQuickToRead(pattern) ? quickReader(pattern, general) : general;
  return (url) => (url.length > MAX_URL_LENGTH ? undefined : read(url));
}
