// `@angular/core` has it only since 20.0.
export { DOCUMENT } from '@angular/common';
