import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type Page } from 'playwright-core';

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launchChromium() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error('These tests need chromium on PATH.');
  return chromium.launch({ executablePath, args: OFFLINE });
}

/** `faults` gathers the page's errors, and its requests for anything but itself. */
export async function openPage(browser: Browser, file: string) {
  const page = await browser.newPage();
  const url = pathToFileURL(file).href;
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => faults.push(message.text()));
  page.on('request', (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  return { page, faults };
}

/** By keyboard alone. */
export async function goToCallable(page: Page, name: string) {
  await page.locator('main').focus();
  await page.keyboard.press('/');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { level: 1, name }).waitFor();
}

export const caseNamed = (page: Page, name: string) => page.getByRole('article', { name, exact: true });

export const fieldOf = (page: Page, name: string, key: string) =>
  caseNamed(page, name).getByRole('textbox', { name: key, exact: true });

export const downloadButton = (page: Page) => page.getByRole('button', { name: /^Download/ });

export async function download(page: Page) {
  const [file] = await Promise.all([page.waitForEvent('download'), downloadButton(page).press('Enter')]);
  return readFileSync(await file.path());
}
