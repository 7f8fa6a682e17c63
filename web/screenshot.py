"""Take the README's picture of the explorer: `python web/screenshot.py FILE`. Needs Chromium."""

import shutil
import sys
import threading

from playwright.sync_api import sync_playwright

from schensted.explorer.server import Server

if __name__ == "__main__":
    with Server(0) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1340, "height": 660})
        page.goto(f"{server.address}#step=20")
        page.wait_for_selector("[aria-busy=false]")
        page.screenshot(path=sys.argv[1])
        server.shutdown()
