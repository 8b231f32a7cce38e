/** What a first visit fetches, and how long it waits on a slow link. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chromium } from "@playwright/test";
import { CHROMIUM_FLAGS } from "../chromium";
import { bytesBeforeAnAnswer, MOST_BEFORE_AN_ANSWER } from "../firstAnswer";
import { GSAS, median } from "./native";
import { figure, row } from "./table";

/** Lighthouse's "slow 4G": 1.6 Mbit/s down, 750 kbit/s up and 150 ms there and back. */
const SLOW_LINK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const VISITS = 3;

interface Visit {
  pictureMs: number;
  pictureBytes: number;
  liveMs: number;
}

/** Runs in the page. Gives the milliseconds from the navigation until a frame has drawn what a selector names. */
async function drawn(selector: string): Promise<number> {
  while (!document.querySelector(selector)) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return performance.now();
}

async function visit(address: string): Promise<Visit> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: CHROMIUM_FLAGS });
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const devTools = await page.context().newCDPSession(page);
    // A request's bytes come in parts, and then as a total that includes its headers.
    const arrived = new Map<string, number>();
    devTools.on("Network.dataReceived", ({ requestId, encodedDataLength }) =>
      arrived.set(requestId, (arrived.get(requestId) ?? 0) + encodedDataLength),
    );
    devTools.on("Network.loadingFinished", ({ requestId, encodedDataLength }) =>
      arrived.set(requestId, encodedDataLength),
    );
    await devTools.send("Network.enable");
    await devTools.send("Network.emulateNetworkConditions", SLOW_LINK);
    await page.goto(address, { waitUntil: "commit" });
    const pictureMs = await page.evaluate(drawn, ".answer:has([data-testid=exact-value]) canvas");
    const pictureBytes = [...arrived.values()].reduce((sum, bytes) => sum + bytes, 0);
    return { pictureMs, pictureBytes, liveMs: await page.evaluate(drawn, "[data-testid=gap]") };
  } finally {
    await browser.close();
  }
}

async function visits(): Promise<Visit[]> {
  const server = spawn(GSAS, ["serve", "--addr", "127.0.0.1:0"]);
  try {
    const address = String(await once(server.stdout, "data")).match(/http\S+/)?.[0] ?? "";
    const made: Visit[] = [];
    while (process.env.CHROMIUM && made.length < VISITS) made.push(await visit(address));
    return made;
  } finally {
    server.kill();
  }
}

export async function loading(): Promise<void> {
  const made = await visits();
  const usual = (of: keyof Visit): number => median(made.map((one) => one[of]));
  const live = `the live run at ${figure(usual("liveMs"))} ms`;
  row("The first picture at 1.6 Mbit/s, Chromium", live, usual("pictureMs"), " ms", ["at most", 2000]);
  row("… fetched by then", "", usual("pictureBytes") / 1000, " KB", ["at most", 300]);
  const kilobytes = bytesBeforeAnAnswer("../dist/site") / 1000;
  row("Fetched before the first live answer, gzipped", "", kilobytes, " KB", ["at most", MOST_BEFORE_AN_ANSWER / 1000]);
}
