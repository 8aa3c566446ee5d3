// A write leaves the page where it is under `withInMemoryScrolling`, while links, a guard's redirect and Back scroll as ever.
import { expect, test } from '../served-check';

function scrollsOnlyForLinks(path: string) {
  return async ({ page }) => {
    const expectTop = async (url: string, top: number): Promise<void> => {
      await expect(page.locator('output')).toHaveText(url);
      expect(await page.evaluate(() => scrollY), `at ${url}`).toBe(top);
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

test("only links and Back scroll under 'enabled'", scrollsOnlyForLinks('/enabled'));

test("only links and Back scroll under 'top'", scrollsOnlyForLinks('/top'));
