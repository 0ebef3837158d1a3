"""The publishers that can be asked, as `sources.yml` describes them."""

import os
from dataclasses import dataclass, field, replace
from importlib.resources import files as package_files
from urllib.parse import urlsplit

import pycountry
import yaml

from carbonbook.errors import CarbonbookError, one_of

# Takes the place of --base-url. The tests set it, so that none can reach a publisher.
BASE_URL = "CARBONBOOK_BASE_URL"


@dataclass(frozen=True)
class Source:
    name: str
    publisher: str
    licence: str
    root: str
    files: dict[str, str] = field(default_factory=dict)
    if_not_found: str | None = None
    # What a reply of 400 most likely means, and what to tell whoever has downloaded the files.
    if_bad_request: str | None = None
    remark: str | None = None
    accept: str = "*/*"
    # Added to an address that is opened by hand, since a browser sends no such `accept`.
    in_a_browser: str = ""
    codes: str | None = None
    own_codes: dict[str, str] = field(default_factory=dict)
    only_region: str | None = None
    queue: dict[str, str] | None = None
    record: str | None = None
    file_ending: str = ""
    # How long the server may stay silent.
    patience_s: float = 120
    # The root in `sources.yml`, with which the publisher's own links begin.
    usual_root: str = ""

    def code(self, region: str) -> str:
        if region in self.own_codes:
            return self.own_codes[region]
        if country := pycountry.countries.get(alpha_3=region):
            return str(getattr(country, self.codes or "alpha_3"))
        raise CarbonbookError(f"{self.name} has no code for {region}. Name a country.")


def find(name: str, base_url: str | None) -> Source:
    known = yaml.safe_load(package_files(__package__).joinpath("sources.yml").read_text("utf-8"))
    source = Source(name, **known[one_of("the source", name, known)])
    root = os.environ.get(BASE_URL) or source.root if base_url is None else base_url
    if not is_address(root):
        raise CarbonbookError(f'"{root}" is no address. Give one such as {source.root}')
    return replace(source, root=root.rstrip("/"), usual_root=source.root)


def is_address(text: str) -> bool:
    try:
        parts = urlsplit(text)
        return parts.scheme in ("http", "https") and bool(parts.hostname) and parts.port != 0
    except ValueError:
        return False
