"""One GET at a time, with limits. No other module of carbonbook touches the network."""

import gzip
import io
import re
import zlib
from dataclasses import dataclass
from importlib import metadata
from time import monotonic, sleep
from urllib.parse import urljoin, urlsplit

import requests
import urllib3

from carbonbook.downloads.sources import Source, is_address
from carbonbook.errors import CarbonbookError
from carbonbook.progress import Progress, Step

ATTEMPTS = 4
CONNECT_S = 20
LONGEST_REPLY_S = 1800
LONGEST_WAIT_S = 120
MOST_BYTES = 500_000_000
MOST_REDIRECTS = 5
_PASSING = {408, 429, 500, 502, 503, 504}
_LOOPBACK = {"localhost", "127.0.0.1", "::1"}


class Failure(CarbonbookError):
    """Why an address gave no table."""

    def __init__(self, cause: str, status: int | None = None) -> None:
        super().__init__(cause)
        self.status = status


class Passing(Failure):
    """Asking again may succeed."""

    def __init__(self, cause: str, wait_s: float | None = None) -> None:
        super().__init__(cause)
        self.wait_s = wait_s


@dataclass(frozen=True)
class Client:
    source: Source
    progress: Progress

    def get(self, address: str, what: str) -> bytes:
        """The whole body, unpacked. urllib3's `Retry` would not repeat one that is cut short."""
        attempt = 1
        while True:
            self.progress(Step(f"Asking for {what}", is_slow=True))
            try:
                return self._get_once(address, what)
            except Passing as failure:
                wait_s = 2 ** (attempt - 1) if failure.wait_s is None else failure.wait_s
                if wait_s > LONGEST_WAIT_S:
                    raise Failure(f"{failure}, and asks to wait {wait_s:.0f} s") from failure
                if attempt == ATTEMPTS:
                    raise Failure(f"{failure}, at the last of {ATTEMPTS} attempts") from failure
                self.wait(wait_s, f"Trying again in {wait_s:.0f} s: {failure}")
            attempt += 1

    def wait(self, seconds: float, why: str) -> None:
        self.progress(Step(why, is_slow=True))
        sleep(seconds)

    def _get_once(self, address: str, what: str) -> bytes:
        headers = {
            "Accept": self.source.accept,
            "Accept-Encoding": "gzip",
            "User-Agent": f"carbonbook/{metadata.version('carbonbook')}",
        }
        timeout = CONNECT_S, self.source.patience_s
        try:
            with _Session() as session:
                # A proxy would take loopback for its own.
                session.trust_env = urlsplit(self.source.root).hostname not in _LOOPBACK
                for _ in range(MOST_REDIRECTS + 1):
                    self._stay_with_publisher(address)
                    with session.get(
                        address, headers=headers, timeout=timeout, stream=True
                    ) as reply:
                        if not reply.is_redirect:
                            return self._body(reply, what)
                        address = urljoin(address, reply.headers["Location"])
        except (requests.ReadTimeout, urllib3.exceptions.ReadTimeoutError) as error:
            raise Passing(f"the server was silent for {timeout[1]:g} s") from error
        except requests.exceptions.SSLError as error:
            raise Failure(
                "the secure connection failed. If your network has its own certificates, name "
                "their file in REQUESTS_CA_BUNDLE"
            ) from error
        except requests.exceptions.ProxyError as error:
            raise Failure("the proxy failed. Check HTTPS_PROXY and NO_PROXY") from error
        except requests.ConnectionError as error:
            if error.args and isinstance(error.args[0], urllib3.exceptions.ProtocolError):
                raise Passing("the server hung up") from error
            raise Failure("the server cannot be reached. Is there a network?") from error
        except urllib3.exceptions.HTTPError as error:
            raise Passing("the reply was cut short") from error
        except (requests.RequestException, ValueError) as error:
            raise Failure(f"the request failed ({error})") from error
        raise Failure(f"the server redirects more than {MOST_REDIRECTS} times")

    def _stay_with_publisher(self, address: str) -> None:
        root = urlsplit(self.source.root)
        if not is_address(address) or (
            (parts := urlsplit(address)).hostname != root.hostname
            or parts.scheme not in (root.scheme, "https")
        ):
            raise Failure(
                f"the server points elsewhere, to {_printable(address)}. If the publisher has "
                "moved, give its new root with --base-url"
            )

    def _body(self, reply: requests.Response, what: str) -> bytes:
        if reply.status_code != requests.codes.ok:
            raise _refusal(reply)
        length = reply.headers.get("Content-Length", "")
        size = int(length) if length.isdecimal() else None
        _within_limit(size or 0)
        body, deadline, shown_kb = bytearray(), monotonic() + LONGEST_REPLY_S, 0
        # Still packed, so that its length can be checked; and as it comes, so that a drip ends.
        while chunk := reply.raw.read1(1 << 16, decode_content=False):
            body += chunk
            _within_limit(len(body))
            if monotonic() > deadline:
                raise Failure(f"the reply took more than {LONGEST_REPLY_S:g} s")
            if (kb := len(body) // 1000) > shown_kb:
                shown_kb = kb
                self.progress(Step(f"Receiving {what}, in kB", kb, size and size // 1000))
        if size is not None and len(body) != size:
            raise Passing("the reply was cut short")
        is_framed = size is not None or reply.raw.chunked or body.startswith(b"\x1f\x8b")
        # Such a reply ends when the connection does, and only its last line can show a cut.
        if not is_framed and not body.endswith((b"\n", b">", b"}")):
            raise Passing("the reply was cut short")
        return _unpacked(_unpacked(bytes(body)))


class _Session(requests.Session):
    def get_redirect_target(self, resp: requests.Response) -> None:
        """Follow none, and read no redirect's body: the client looks at each target first."""


def _within_limit(size: int) -> None:
    if size > MOST_BYTES:
        raise Failure(f"the reply is beyond the limit of {MOST_BYTES:,} bytes")


def _unpacked(body: bytes) -> bytes:
    """Gzip goes by its first bytes, since a header may not announce it, or only one layer."""
    if not body.startswith(b"\x1f\x8b"):
        return body
    try:
        with gzip.open(io.BytesIO(body)) as stream:
            inner = stream.read(MOST_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise Passing("the reply was cut short or damaged") from error
    _within_limit(len(inner))
    return inner


def _refusal(reply: requests.Response) -> Failure:
    status = reply.status_code
    cause = f"the server answered {status}"
    if status in _PASSING:
        busy = ", too many requests" if status == requests.codes.too_many_requests else ""
        return Passing(cause + busy, _asked_wait_s(reply.headers.get("Retry-After", "")))
    meaning = {
        403: ", forbidden",
        404: ", not found. It may have no figures for this country, or the address has moved",
        413: ", too big to extract. Ask for fewer years by hand",
    }
    return Failure(cause + meaning.get(status, ""), status)


def _asked_wait_s(text: str) -> float | None:
    try:
        return urllib3.Retry().parse_retry_after(text)
    except urllib3.exceptions.InvalidHeader:
        return None


def _printable(text: str) -> str:
    return re.sub(r"[^ -~]", "?", text[:300])


def gist(page: bytes) -> str:
    """The first words of a page, fit for a terminal."""
    words = re.sub(r"<[^>]*>", " ", page[:5000].decode(errors="replace")).split()
    return _printable(" ".join(words)[:150])
