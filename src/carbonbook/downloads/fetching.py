"""From a publisher's replies to whole tables: queues, lists of files and checksums."""

import hashlib
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

from carbonbook.downloads.client import Client, Failure, gist
from carbonbook.errors import CarbonbookError

LONGEST_QUEUE_S = 1800
_LONGEST_PAUSE_S = 30


@dataclass(frozen=True)
class Fetched:
    name: str
    address: str
    content: bytes


def fetch(client: Client, regions: Sequence[str]) -> Iterator[Fetched]:
    source = client.source
    if source.record:
        yield _from_record(client, source.root + source.record)
    for code in [source.code(region) for region in regions] if source.codes else [""]:
        for name, path in source.files.items():
            yield _table(client, name.format(code=code), path, code)


@contextmanager
def _by_hand(client: Client, address: str) -> Iterator[None]:
    try:
        yield
    except Failure as failure:
        cause = str(failure) if str(failure).endswith("?") else f"{failure}."
        if failure.status == 400 and client.source.if_bad_request:
            cause += f" {client.source.if_bad_request}."
        raise CarbonbookError(
            f"cannot download from {client.source.name}: {cause}\n"
            f"Open {address}{client.source.in_a_browser} by hand, and give the file to "
            "`carbonbook add`. Nothing was stored."
        ) from failure


def _table(client: Client, name: str, path: str, code: str) -> Fetched:
    source = client.source
    address = source.root + path.format(code=code)
    with _by_hand(client, address):
        try:
            content = client.get(address, name)
        except Failure as failure:
            if failure.status != 404 or not source.if_not_found:
                raise
            address = source.root + source.if_not_found.format(code=code)
            content = client.get(address, name)
        if source.queue and _is_page(content) and b"queued" in content:
            content = _from_queue(client, source.queue, content, name)
        return Fetched(name, address, _no_page(content))


def _element(envelope: bytes, name: str) -> str:
    """The word in an element, whatever its namespace. No XML parser meets a stranger's text."""
    found = re.search(rf"<(?:\w+:)?{name}(?:\s[^<>]*)?>\s*([\w-]+)\s*<".encode(), envelope[:20_000])
    return found[1].decode() if found else ""


def _from_queue(client: Client, paths: dict[str, str], envelope: bytes, name: str) -> bytes:
    if not (ticket := _element(envelope, "id")):
        return envelope
    status, data = (client.source.root + paths[key].format(id=ticket) for key in ("status", "data"))
    waited_s = 0
    while (state := _element(envelope, "status") or ("" if waited_s else "SUBMITTED")) in (
        "SUBMITTED",
        "PROCESSING",
    ):
        if waited_s >= LONGEST_QUEUE_S:
            raise Failure(f"the request was still in the queue after {waited_s} s")
        pause_s = min(1 + waited_s // 2, _LONGEST_PAUSE_S)
        client.wait(pause_s, f"{name} is in {client.source.publisher}'s queue")
        waited_s += pause_s
        envelope = client.get(status, f"the state of {name}")
    if state != "AVAILABLE":
        raise Failure(f"the queued request ended as {state or gist(envelope)}")
    return client.get(data, name)


def _from_record(client: Client, record: str) -> Fetched:
    source = client.source
    with _by_hand(client, record):
        listing = client.get(record, "the list of files")
        try:
            files = json.loads(listing)["files"]
            file = next(each for each in files if each["key"].endswith(source.file_ending))
            name, address, checksum = file["key"], str(file["links"]["self"]), file["checksum"]
            md5 = checksum.removeprefix("md5:").lower()
        except (ValueError, LookupError, TypeError, AttributeError, StopIteration) as error:
            raise Failure(
                f"the reply lists no file *{source.file_ending} with an address and a checksum"
            ) from error
    if address.startswith(f"{source.usual_root}/"):
        address = source.root + address.removeprefix(source.usual_root)
    name = re.sub(r"[^\w.-]", "_", name[-100:], flags=re.ASCII)
    with _by_hand(client, record):
        content = _no_page(client.get(address, name))
        if hashlib.md5(content, usedforsecurity=False).hexdigest() != md5:
            raise Failure(f"{name} does not have the MD5 checksum that the publisher lists")
    return Fetched(name, address, content)


def _is_page(content: bytes) -> bool:
    return content[:200].removeprefix(b"\xef\xbb\xbf").lstrip().startswith((b"<", b"{"))


def _no_page(content: bytes) -> bytes:
    if not content.strip():
        raise Failure("the reply is empty")
    if _is_page(content):
        raise Failure(f'the reply is a page and no table: "{gist(content)}"')
    return content
