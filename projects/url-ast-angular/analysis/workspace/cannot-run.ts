/** There is nothing to analyse, or nothing to do it with. The message tells the user what to do. */
export class CannotRun extends Error {}
