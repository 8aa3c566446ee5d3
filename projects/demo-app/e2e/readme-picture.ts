import { test } from '@playwright/test';

test("retakes the README's picture", async ({ page }) => {
  await page.setViewportSize({ width: 1200, height: 790 });
  await page.goto('/shop/all?sort=newest&tags=new&max=400', { waitUntil: 'networkidle' });
  await page.screenshot({ path: 'docs/demo.png' });
});
