"""Redraws the README's picture from report/, which `physician-profiling report --out report` writes."""

import shutil
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[1]

if __name__ == "__main__":
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(viewport={"width": 1120, "height": 1250})
        page.goto((ROOT / "report/index.html").as_uri())
        page.screenshot(path=ROOT / "docs/images/report.png")
