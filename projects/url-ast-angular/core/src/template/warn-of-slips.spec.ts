import { parseTemplate } from './parse-template';
import { warnOfSlips } from './warn-of-slips';

/** What is logged as each template is declared in turn. */
function loggedFor(...templates) {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  for (const template of templates) warnOfSlips(template, parseTemplate(template));
  return warn.mock.calls.map(([message]) => message);
}

describe('warnOfSlips', () => {
  it('logs each slip once, however often its template is declared', () => {
    expect(loggedFor('/{id}?on.bool', '/{id}?on.bool')).toEqual([
      'Warning at col 1 of the URL template "/{id}?on.bool": "{id}" is literal text: did you mean ":id"?',
      expect.stringContaining('on.boolean'),
    ]);
  });

  it('logs the same slip for each template that has it', () => {
    expect(loggedFor('/a/*', '/b/*')).toHaveLength(2);
  });

  it('logs nothing for a template with no slip', () => {
    expect(loggedFor('/:id?filter.name')).toEqual([]);
  });
});
