export { provideTestRoute } from './provide-test-route';
export { TestRoute } from './test-route';
