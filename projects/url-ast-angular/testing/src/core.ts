// The core's private API under its plain names. No other file of this entry point imports a `ɵ` name.
export {
  ɵfieldNamed as fieldNamed,
  ɵfieldsOf as fieldsOf,
  ɵfitPath as fitPath,
  ɵlengthOf as lengthOf,
  ɵmistake as mistake,
  ɵownerOfKey as ownerOfKey,
  ɵpatternOf as patternOf,
  ɵsame as same,
  ɵvalueTexts as valueTexts,
} from 'url-ast-angular/core';
