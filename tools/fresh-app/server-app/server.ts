import { AngularAppEngine, createRequestHandler } from '@angular/ssr';

const engine = new AngularAppEngine();

/** Answers a request, with no socket in between. */
export const reqHandler = createRequestHandler((request) => engine.handle(request));
