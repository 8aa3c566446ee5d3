import type { Site } from '../analysis/site';

/**
 * Why a route or a link stays as it is, which completes "It was left, as…", and what the user can do about it. They
 * also stand in a TODO, which may be within a string, so they have no quote.
 */
export const REASONS = {
  outsideProject: [
    'its file is outside the source folder of the app',
    'A library cannot import from an app, so declare its templates in a library, and use them by hand',
  ],
  notUtf8: ['its file is not in UTF-8', 'Save it in UTF-8, and migrate again'],

  pathUnknown: [
    'the whole path is not known',
    'Write the path of each route above it as a constant, and migrate again',
  ],
  pathTranslated: ['a part of the path is translated', 'Declare its template by hand, with $localize'],
  pathMisread: [
    'a template would read the whole path in another way',
    'Rename a parameter that is repeated or has a dot, or declare the template by hand',
  ],
  mountedTwice: [
    'the route is mounted more than once',
    'Make its table a function of the parent template, and call child on that',
  ],
  templateOutOfReach: [
    'the template of the route is not exported from a file that is free of components',
    'Move the template to the file of templates, and migrate again',
  ],
  parentOutOfReach: [
    'the file of templates cannot import the template of the parent without a cycle',
    'Move that template to the file of templates, and migrate again',
  ],
  templateHasTypes: [
    'the template has types, which may refuse a value',
    'Move it by hand, so that the compiler checks each value',
  ],

  routeComputed: [
    'its path or its members are put together by code',
    'Write its path as a constant, and migrate again',
  ],
  routeHasOwnMembers: ['it has members that a Route has not', 'Move them into data, and migrate again'],
  tableUsed: [
    'other code uses or replaces its table',
    'Give it toRoute by hand, if that code neither changes nor compares routes',
  ],
  tableTyped: ['its table has a type other than Routes', 'Give the table the type Routes, and migrate again'],
  configChanged: [
    'the app rewrites its routes as it runs',
    'Give it toRoute by hand, if that code leaves its path alone',
  ],
  guardsRead: [
    'the app or a spec reads the guards of routes, and toRoute adds some',
    'Read a flag in data in their place, and migrate again',
  ],
  mountedBySpec: [
    'a spec mounts it without the parameters above it',
    'Mount its parents in the spec too, and migrate again',
  ],

  relative: ['it is relative', 'Use injectLink, or spell the whole path and migrate again'],
  notInPlace: [
    'its path comes from a variable, a condition, a call or a pipe',
    'Use toCommands or href where the path is written',
  ],
  oddUrl: [
    'its URL has a query, a fragment, an escape, an outlet or a slash too many',
    'Use href, and declare any query keys in the template',
  ],
  textInUrl: [
    'its URL has a text value, which href would escape',
    'Use href, if the value is one segment and is not escaped yet',
  ],
  ownSerializer: ['the UrlSerializer of the app would get another text', 'Use href, if it reads both alike'],
  notRouter: ['it is not sure to be a call of the router', 'Give the object the type Router, and migrate again'],
  calledInTemplate: ['its template calls the router', 'Use routerLink or a method of the component, and migrate again'],
  expectedBySpec: [
    'a spec may expect its commands or its URL as they are spelled',
    'Use toCommands or href by hand, in the code and in the spec',
  ],
  hasComment: ['its commands have a comment among them', 'Put the comment above the line, and migrate again'],
  noRoute: [
    'it reaches no route but a wildcard, or one that is not known',
    'Run the audit, which says whether it is dead',
  ],
  severalRoutes: [
    'its route depends on its values',
    'Choose among the templates of those routes, in place of their words',
  ],
  partOfSegment: [
    'a value is only a part of a segment',
    'Make the whole segment a command of its own, and migrate again',
  ],
  maySplit: ['a slash in its value would split the segment', 'Make the value a command of its own, and migrate again'],
  mayBeAbsent: ['a value may be null or undefined', 'Test the value first, and migrate again'],
  typeUnknown: ['the type of a value is any, or is not known', 'Give the value a type, and migrate again'],
  notText: [
    'a value is neither text nor a number',
    'Give the template a type for it, or leave a link with matrix parameters as it is',
  ],
  unwritable: ['a value is empty or only dots', 'Remove that segment, or give it a value'],

  linkTranslated: ['it is translated', 'Declare its template with $localize, and use the commands pipe'],
  messageChanges: [
    'a translated message has it in two spellings, and would change',
    'Spell both alike, extract the message anew, and migrate again',
  ],
  templateNotEditable: [
    'its template does not parse, or is put together by code',
    'Mend the template, or write it as one text, and migrate again',
  ],
  noRouterLink: [
    'its component does not seem to import RouterLink, without which it is no link',
    'Import RouterLink, and migrate again',
  ],
  ownInput: ['a directive of the app reads it too', 'Use the commands pipe by hand, if that directive takes an array'],
  selectedByAttribute: ['a style or a test selects it by its attribute', 'Select it by href, and migrate again'],
  ownPipe: ['the app has a pipe of its own named commands', 'Rename that pipe, and migrate again'],
  declaredBySpec: [
    'a spec declares its component, or replaces its imports',
    'Let the spec import the component or its module as it is, and migrate again',
  ],
  inSnapshot: ['a spec takes a snapshot of its component', 'Use the commands pipe by hand, and update the snapshot'],
  implemented: [
    'a class implements its component, and would lack the new field',
    'Let that class implement an interface, and migrate again',
  ],
  noPlaceForPipe: [
    'its component has no one module, or list of imports, that may be changed',
    'Use the commands pipe by hand, and import CommandsPipe where RouterLink is',
  ],
} as const;

/** The verdict that something stays as it is. */
export class Skip {
  /** `cause` is the place to look at, where that is not the route or the link itself. */
  constructor(
    readonly reason: keyof typeof REASONS,
    readonly cause?: Site,
  ) {}
}
