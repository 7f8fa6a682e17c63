// The two ways to Python. Each gives a promise of the reply, or of null if `signal` aborts first.

import { settings } from "./address.js";

const failure = (error) => ({ error, notes: [] });

async function askServer(body, signal) {
  try {
    const headers = { "Content-Type": "application/json" };
    return await (await fetch("answer", { method: "POST", headers, body, signal })).json();
  } catch {
    return failure("the explorer's server does not answer; start it with: schensted explore");
  }
}

let worker = null;
let queue = Promise.resolve();

// The worker does one job at a time, so a request that was replaced while it waited is never sent.
function askWorker(body, signal) {
  queue = queue.then(
    () =>
      signal.aborted ||
      new Promise((resolve) => {
        const giveUp = (reason) => {
          worker?.terminate();
          worker = null;
          resolve(failure(reason));
        };
        worker ??= new Worker("worker.js", { type: "module" });
        worker.onmessage = ({ data }) =>
          data.fault ? giveUp(data.fault) : resolve(JSON.parse(data));
        worker.onerror = () => giveUp("Python did not load; this page must come from a web server");
        worker.postMessage(body);
      }),
  );
  return queue;
}

export async function ask(request, signal) {
  const body = JSON.stringify(request);
  if (new Blob([body]).size > settings.bytes) {
    return failure(
      `the input is too long; the limit is ${settings.bytes.toLocaleString("en")} bytes`,
    );
  }
  const reply = await (settings.inBrowser ? askWorker : askServer)(body, signal);
  return signal.aborted ? null : reply;
}
