// The core's private API under its plain names. No other file of the analysis imports a `ɵ` name.
export {
  ɵdeclarePattern as declarePattern,
  ɵdecode as decode,
  ɵexplainField as explainField,
  ɵfitByType as fitByType,
  ɵfitPath as fitPath,
  ɵisDotOrEmptySegment as isDotOrEmptySegment,
  ɵisFixed as isFixed,
  ɵlengthOf as lengthOf,
  ɵliteralOf as literalOf,
  ɵloneValueOf as loneValueOf,
  ɵreadQuery as readQuery,
  ɵvalueTexts as valueTexts,
  ɵwriteField as writeField,
  type ɵField as Field,
  type ɵPathPart as PathPart,
  type ɵPattern as Pattern,
} from 'url-ast-angular/core';
