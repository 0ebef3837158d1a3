"""The manual builds without a broken link, and can be searched from a folder with no network."""

import re
import subprocess
import sys

import pytest

from docgen.project import ROOT

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    command = [sys.executable, "-m", "sphinx", "--quiet", "--fail-on-warning", "docs", folder]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    return folder


def test_the_readmes_links_lead_somewhere(site):
    for page in ("README.md", "CONTRIBUTING.md"):
        links = re.findall(r"\]\(([\w./-]+)(?:#([\w-]+))?\)", (ROOT / page).read_text("utf-8"))
        assert links
        for target, anchor in links:
            assert (ROOT / target).is_file(), target
            if anchor:
                built = (site / target.removeprefix("docs/")).with_suffix(".html")
                assert f'id="{anchor}"' in built.read_text("utf-8")


def test_a_search_leads_to_an_equation_and_on_to_its_model(site, browser):
    page = browser.new_page(offline=True)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto((site / "index.html").as_uri())
    page.fill("input[name=q]", "clinker")
    page.press("input[name=q]", "Enter")
    page.locator("#search-results").get_by_role("link", name="From statistics to CO2").first.click()
    page.get_by_role("link", name="int_cement_entries").first.click()
    assert "Clinker made" in page.inner_text("article")
    assert [url for url in requests if not url.startswith(site.as_uri())] == []
