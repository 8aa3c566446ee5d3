// Retakes the README's picture of the built demo.
import { launchChromium } from './chromium';
import { startDemo } from './demo-server';

const [demo, browser] = await Promise.all([startDemo(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 790 } });
  await page.goto(`${demo.origin}/shop/all?sort=newest&tags=new&max=400`, { waitUntil: 'networkidle' });
  await page.screenshot({ path: 'docs/demo.png' });
} finally {
  demo.stop();
  await browser.close();
}
