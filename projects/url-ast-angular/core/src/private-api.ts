// The only door from the core to the other entry points. As in Angular, a name that starts with `ɵ` is no part of the
// public API: it may change or go in any release, and `url-ast-angular` does not export it.

export { assertKnownOptions as ɵassertKnownOptions } from './assert-options';
export { STANDS_IN_FOR_APP as ɵSTANDS_IN_FOR_APP } from './stands-in-for-app';
export { attempt as ɵattempt } from './attempt';
export { mistake as ɵmistake } from './mistake';
export { cleanValue as ɵcleanValue } from './pattern/field/clean-value';
export { ownValue as ɵownValue } from './own-value';
export {
  pairsOf as ɵpairsOf,
  type Field as ɵField,
  type Texts as ɵTexts,
  type Values as ɵValues,
} from './pattern/field/field';
export { explainField as ɵexplainField, readField as ɵreadField } from './pattern/field/read-field';
export { explainUnwritable as ɵexplainUnwritable } from './pattern/field/explain-unwritable';
export { Unwritable as ɵUnwritable } from './pattern/field/unwritable';
export { AsRead as ɵAsRead, writeField as ɵwriteField } from './pattern/field/write-field';
export {
  orThrow as ɵorThrow,
  writeDecodedUrl as ɵwriteDecodedUrl,
  type DecodedUrl as ɵDecodedUrl,
} from './pattern/printer/general-printer';
export { Cast as ɵCast, explainMiss as ɵexplainMiss, type FieldReader as ɵFieldReader } from './pattern/cast';
export {
  runChecks as ɵrunChecks,
  textsOfValues as ɵtextsOfValues,
  withoutRefused as ɵwithoutRefused,
  type Expectations as ɵExpectations,
  type CheckedFields as ɵCheckedFields,
  type Refusals as ɵRefusals,
} from './pattern/check';
export { lengthOf as ɵlengthOf, type Fit as ɵFit } from './pattern/path/assign';
export {
  defaultSegment as ɵdefaultSegment,
  fieldsOf as ɵfieldsOf,
  isFixed as ɵisFixed,
  literalOf as ɵliteralOf,
  loneValueOf as ɵloneValueOf,
  type PathPart as ɵPathPart,
} from './pattern/path/part';
export { fitByType as ɵfitByType, fitPath as ɵfitPath, valueTexts as ɵvalueTexts } from './pattern/path/fit';
export {
  isDotOrEmptySegment as ɵisDotOrEmptySegment,
  writeParts as ɵwriteParts,
  writePath as ɵwritePath,
} from './pattern/path/write-path';
export {
  fieldNamed as ɵfieldNamed,
  WORDS as ɵWORDS,
  type Words as ɵWords,
  type Pattern as ɵPattern,
  type TypeEntries as ɵTypeEntries,
} from './pattern/pattern';
export { collectTexts as ɵcollectTexts } from './pattern/reader/general-reader';
export { otherWordsIn as ɵotherWordsIn } from './pattern/words/wording';
export { tidySegments as ɵtidySegments } from './pattern/path/tidy';
export { fold as ɵfold } from './codec/spelling/words';
export {
  besideKeys as ɵbesideKeys,
  isRespelledKey as ɵisRespelledKey,
  ownerOfKey as ɵownerOfKey,
} from './pattern/reader/query-texts';
export {
  buildTemplate as ɵbuildTemplate,
  declarePattern as ɵdeclarePattern,
  PATTERN as ɵPATTERN,
  patternOf as ɵpatternOf,
} from './pattern/url-template';
export type { Read as ɵRead } from './pattern/value-types';
export { compilePrinter as ɵcompilePrinter, type UrlPrinter as ɵUrlPrinter } from './pattern/printer/quick-printer';
export { quote as ɵquote } from './quote';
export { isObject as ɵisObject, same as ɵsame } from './same';
export type { BlankOf as ɵBlankOf, OptionNames as ɵOptionNames } from './template/field-types';
export { afterBase as ɵafterBase, withSafeEnd as ɵwithSafeEnd } from './url/absolute';
export { splitUrl as ɵsplitUrl } from './url/split';
export { decode as ɵdecode, escapeStrayPercents as ɵescapeStrayPercents } from './url/decode';
export { repairPath as ɵrepairPath } from './url/repair-path';
export { MAX_ESCAPED_LENGTH as ɵMAX_ESCAPED_LENGTH, MAX_URL_LENGTH as ɵMAX_URL_LENGTH } from './url/limits';
export { listed as ɵlisted, readQuery as ɵreadQuery, type RawText as ɵRawText } from './url/query';
