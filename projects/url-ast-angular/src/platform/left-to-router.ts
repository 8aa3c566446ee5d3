import { answerWithRedirect } from './server-response';

declare const ngServerMode: boolean | undefined;

/** A `redirectTo` that the server's engine leaves to the router. It would answer a string before the app runs. */
export function leftToRouter(redirectTo: string): () => string {
  return () => {
    // The CLI removes this from the browser's bundle.
    if (typeof ngServerMode !== 'undefined' && ngServerMode) answerWithRedirect();
    return redirectTo;
  };
}
