export { provideTestRoute, type TestRouteOptions } from './provide-test-route';
export { TestRoute } from './test-route';
