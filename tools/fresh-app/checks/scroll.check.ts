import { strictEqual } from 'node:assert';
import type { BrowserCheck, Case } from '../browser-check';
import { expectText } from '../expect';

function scrollsOnlyForLinks(path: string): Case {
  return async (page) => {
    const expectTop = async (url: string, top: number): Promise<void> => {
      await expectText(page, 'output', url);
      strictEqual(await page.evaluate(() => scrollY), top, `at ${url}`);
    };
    await page.goto(path);
    await expectTop(path, 0);
    await page.evaluate(() => scrollTo(0, 700));

    await page.click('#query');
    await expectTop(`${path}?page=2`, 700);
    await page.click('#fragment');
    await expectTop(`${path}?page=2#end`, 700);
    await page.click('#query');
    await expectTop(`${path}?page=3#end`, 700);

    await page.click('#to-end');
    await expectTop(`${path}#end`, 3000);
    await page.goBack();
    await expectTop(`${path}?page=3#end`, path === '/top' ? 0 : 700);
    await page.evaluate(() => scrollTo(0, 900));
    await page.click('#to-top');
    await expectTop(path, 0);

    await page.evaluate(() => scrollTo(0, 900));
    await page.click('#away');
    await expectTop('/elsewhere', 0);
  };
}

/** A write leaves the page where it is under `withInMemoryScrolling`, while links, a guard's redirect and Back scroll as ever. */
export const check: BrowserCheck = {
  cases: {
    "only links and Back scroll under 'enabled'": scrollsOnlyForLinks('/enabled'),
    "only links and Back scroll under 'top'": scrollsOnlyForLinks('/top'),
  },
};
