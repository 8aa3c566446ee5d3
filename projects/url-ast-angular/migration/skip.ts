import type { Site } from '../analysis/site';

/** Why a route or a link stays as it is. Each completes "It was left, as…", in the report and in a TODO. */
export const REASONS = {
  outsideProject: 'its file is outside the source folder of the app',
  notUtf8: 'its file is not in UTF-8',

  pathUnknown: 'the whole path is not known',
  pathTranslated: 'a part of the path is translated',
  pathMisread: 'a template would read the whole path in another way',
  mountedTwice: 'the route is mounted more than once',
  templateOutOfReach: 'the template of the route is not exported from a file that is free of components',
  parentOutOfReach: 'the file of templates cannot import the template of the parent without a cycle',
  templateHasTypes: 'the template has types, which may refuse a value',

  routeComputed: 'its path or its members are put together by code',
  routeHasOwnMembers: 'it has members that a Route has not',
  tableUsed: 'other code uses or replaces its table',
  tableTyped: 'its table has a type other than Routes',
  configChanged: 'the app rewrites its routes as it runs',
  guardsRead: 'the app or a spec reads the guards of routes, and toRoute adds some',
  mountedBySpec: 'a spec mounts it without the parameters above it',

  relative: 'it is relative',
  notInPlace: 'its path comes from a variable, a call or a pipe',
  takesUrl: 'it takes a URL, and not commands',
  notRouter: 'it is not sure to be a call of the router',
  calledInTemplate: 'its template calls the router',
  otherArray: 'toCommands would give another array',
  hasComment: 'its commands have a comment among them',
  noRoute: 'it reaches no route but a wildcard, or one that is not known',
  severalRoutes: 'its route depends on its values',
  partOfSegment: 'a value is only a part of a segment',
  maySplit: 'a slash in its value would split the segment',
  mayBeAbsent: 'a value may be null or undefined',
  typeUnknown: 'the type of a value is any, or is not known',
  notText: 'a value is neither text nor a number',
  unwritable: 'a value is empty or only dots',

  linkTranslated: 'it is translated',
  messageChanges: 'a translated message has it in two spellings, and would change',
  templateNotEditable: 'its template does not parse, or is put together by code',
  noRouterLink: 'its component does not seem to import RouterLink, without which it is no link',
  ownInput: 'a directive of the app reads it too',
  selectedByAttribute: 'a style or a test selects it by its attribute',
  ownPipe: 'the app has a pipe of its own named commands',
  declaredBySpec: 'a spec declares its component, or replaces its imports',
  inSnapshot: 'a spec takes a snapshot of its component',
  implemented: 'a class implements its component, and would lack the new field',
  noPlaceForPipe: 'its component has no one module, or list of imports, that may be changed',
} as const;

/** The verdict that something stays as it is. */
export class Skip {
  /** `cause` is the place to look at, where that is not the route or the link itself. */
  constructor(
    readonly reason: keyof typeof REASONS,
    readonly cause?: Site,
  ) {}
}
