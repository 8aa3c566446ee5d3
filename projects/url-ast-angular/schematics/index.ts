export { write } from './apply';
export { migrate } from './migrate';
export { ngAdd } from './ng-add';
