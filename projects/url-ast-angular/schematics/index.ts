export { migrate } from './migrate';
export { ngAdd } from './ng-add';
