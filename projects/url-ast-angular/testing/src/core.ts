// The core's private API under its plain names. No other file of this entry point imports a `ɵ` name.
export {
  ɵbuildTemplate as buildTemplate,
  ɵfieldNamed as fieldNamed,
  ɵfieldsOf as fieldsOf,
  ɵfitPath as fitPath,
  ɵlengthOf as lengthOf,
  ɵmistake as mistake,
  ɵownerOfKey as ownerOfKey,
  ɵPATTERN as PATTERN,
  ɵSTANDS_IN_FOR_APP as STANDS_IN_FOR_APP,
  ɵpatternOf as patternOf,
  ɵsame as same,
  ɵvalueTexts as valueTexts,
  type ɵPattern as Pattern,
} from 'url-ast-angular/core';
