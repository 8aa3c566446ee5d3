/** Marks the routes of `provideTestRoute`, which take any URL in any outlet. Only the core is shared with that entry point. */
export const STANDS_IN_FOR_APP = /* @__PURE__ */ Symbol('testRoute');
