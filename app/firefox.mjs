// For the tests: a log goes from choosing to submission in Firefox. Prints the score's screen.
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";

const [executablePath, address, log, downloads, details] = process.argv.slice(2);
const extraPrefsFirefox = { "browser.download.folderList": 2, "browser.download.dir": downloads };
const browser = await puppeteer.launch({ browser: "firefox", executablePath, extraPrefsFirefox });
try {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(address);
  await (await page.$("input[multiple]")).uploadFile(log);
  await page.waitForSelector("[data-action=entry], #message:not(:empty)");
  console.log(await page.$eval("main", (main) => main.textContent));
  await page.click("[data-action=entry]");
  await page.waitForSelector("#entry-title");
  for (const [key, value] of Object.entries(JSON.parse(details))) await page.type(`#${key}`, value);
  await page.click("form .main");
  await page.waitForSelector("#written");
  do await sleep(500);
  while (!readdirSync(downloads).length || readdirSync(downloads).some((name) => name.endsWith(".part")));
} finally {
  await browser.close();
}
