// The dialog that gives the view as a link, or in a format to copy or download.

import { addressOf, fitsAddress } from "./address.js";
import { ask } from "./transport.js";

const PREVIEW = 20_000;
const dialog = document.querySelector("dialog");
const formats = dialog.querySelectorAll("[data-format]");
const [preview, copy, download, status] = ["exported", "copy", "download", "shared"].map((id) =>
  document.getElementById(id),
);

// `shownState` gives the state of the picture on the stage, which an error may have left behind.
export function offerSharing(shownState) {
  let reply = null;
  let pending = null;

  const linkTo = (state) =>
    fitsAddress(state)
      ? { text: addressOf(state) }
      : { error: "This input is too long for a link." };

  const choose = async (format) => {
    for (const button of formats) button.ariaPressed = button.dataset.format === format;
    pending?.abort();
    pending = new AbortController();
    copy.disabled = download.disabled = true;
    preview.value = "";
    status.textContent = "Working\u2026";
    const state = shownState();
    const found =
      format === "link" ? linkTo(state) : await ask({ ...state, export: format }, pending.signal);
    if (!found) return;
    reply = found;
    const { text = "", name, error, file } = reply;
    preview.value = text.length > PREVIEW ? `${text.slice(0, PREVIEW)}\u2026` : text;
    status.textContent =
      error ?? (file ? "Copy gives a snippet, and Download a whole document." : "");
    copy.disabled = !text;
    download.disabled = !name;
  };

  document.getElementById("share").addEventListener("click", () => {
    dialog.showModal();
    choose(dialog.querySelector('[aria-pressed="true"]')?.dataset.format ?? "link");
  });
  document.getElementById("close").addEventListener("click", () => dialog.close());
  for (const button of formats)
    button.addEventListener("click", () => choose(button.dataset.format));

  copy.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(reply.text);
      status.textContent = "Copied.";
    } catch {
      preview.value = reply.text;
      preview.select();
      status.textContent = "The browser allows no copying here; the text is selected for you.";
    }
  });

  download.addEventListener("click", () => {
    const href = URL.createObjectURL(new Blob([reply.file ?? reply.text]));
    Object.assign(document.createElement("a"), { href, download: reply.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}
