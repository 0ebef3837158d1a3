"""Serve the page to this computer alone, until the file is stored or the page is closed."""

import secrets
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, request
from werkzeug.serving import WSGIRequestHandler, make_server

from carbonbook.errors import CarbonbookError
from carbonbook.inputs.summary import describe
from carbonbook.review import balance, painting, questions
from carbonbook.review.draft import Draft, Reviewed
from carbonbook.sheets.limits import LAYOUT_BYTES

HOST = "127.0.0.1"
# A page that is reloaded is closed first, so its leaving ends the review only after this wait.
RELOAD_SECONDS = 5.0
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        "img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
Json = dict[str, Any]


class Review:
    """The page's requests. Each is answered alone, since they share one draft."""

    def __init__(self, draft: Draft, is_dry_run: bool = False) -> None:
        self.draft, self.is_dry_run = draft, is_dry_run
        self.token = secrets.token_urlsafe(24)
        self.stored: Reviewed | None = None
        self.is_over = threading.Event()
        self.lock = threading.Lock()
        self._open_pages: set[str] = set()

    def open(self, asked: Json) -> Json:
        self._open_pages.add(str(asked.get("page")))
        return {"choices": questions.choices(self.draft.attempt.reading), **self._state()}

    def edit(self, asked: Json) -> Json:
        self.draft.edit(asked)
        return self._state()

    def cells(self, asked: Json) -> Json:
        top, left = asked.get("top"), asked.get("left")
        if not (isinstance(top, int) and isinstance(left, int) and left >= 0):
            raise CarbonbookError("give a row and a column.")
        sheet = self.draft.sheet(str(asked.get("sheet")))
        return painting.window(sheet, self.draft.attempt, top, left)

    def key(self, asked: Json) -> Json:
        return {"key": questions.key_of(str(asked.get("text")))}

    def balance(self, asked: Json) -> Json:
        return balance.balance(self.draft.attempt, str(asked.get("shown")))

    def store(self, asked: Json) -> Json:
        self.draft.overwrite = asked.get("replace") is True
        self.stored = self.stored or self.draft.store(self.is_dry_run)
        return {"said": str(self.stored)}

    def close(self, _: Json) -> Json:
        return {"said": str(self.stored or self.draft.abandon())}

    def leave(self, asked: Json) -> Json:
        self._open_pages.discard(str(asked.get("page")))
        timer = threading.Timer(RELOAD_SECONDS, self._end_unless_open)
        timer.daemon = True
        timer.start()
        return {}

    def _end_unless_open(self) -> None:
        if not self._open_pages:
            self.is_over.set()

    def _state(self) -> Json:
        draft, attempt = self.draft, self.draft.attempt
        read = [table.finding.arrangement.sheet.name for table in attempt.tables]
        said = describe(attempt.entry).replace("Added", "Will add", 1) if attempt.entry else ""
        return {
            "file": draft.path.name,
            "name": draft.name,
            "is_name_taken": draft.is_name_taken,
            "replace": draft.overwrite,
            "sheets": draft.sheet_names,
            "first_sheet": (read or draft.sheet_names)[0],
            "edits": draft.edits,
            "is_ready": attempt.entry is not None,
            "said": (said or attempt.refusal).replace(str(draft.path), draft.path.name),
            **questions.questions(attempt),
        }


def application(review: Review) -> Flask:
    root = f"/{review.token}"
    app = Flask(__name__, static_folder=Path(__file__).with_name("static"), static_url_path=root)
    # Another name for this address would be another site's, pointed here to read the page.
    app.config.update(TRUSTED_HOSTS=[HOST], MAX_CONTENT_LENGTH=LAYOUT_BYTES)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    names = ("open", "edit", "cells", "key", "balance", "store", "close", "leave")
    actions: dict[str, Callable[[Json], Json]] = {name: getattr(review, name) for name in names}

    @app.before_request
    def refuse_strangers() -> None:
        token, own = request.path.split("/")[1].encode(), f"http://{request.host}"
        # A link in a notebook may open the page. Only the page itself may do anything else.
        is_link = request.endpoint == "page" and request.headers.get("Sec-Fetch-Dest") == "document"
        site = request.headers.get("Sec-Fetch-Site", "none")
        is_own = (request.origin or own) == own and (is_link or site in ("none", "same-origin"))
        if not (secrets.compare_digest(token, review.token.encode()) and is_own):
            abort(403, "Open the whole address that `carbonbook add --review` printed.")

    @app.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get(f"{root}/")
    def page() -> Response:
        return app.send_static_file("index.html")

    @app.post(f"{root}/<any({', '.join(names)}):name>")
    def act(name: str) -> Response:
        if not isinstance(asked := request.get_json(), dict):
            abort(400)
        try:
            with review.lock:
                if review.is_over.is_set():
                    raise CarbonbookError("the review has ended.")
                response = app.make_response(actions[name](asked))
        except (CarbonbookError, OSError) as error:
            return app.make_response(({"error": str(error)}, 422))
        if name in ("store", "close"):
            response.call_on_close(review.is_over.set)
        return response

    return app


class _Unlogged(WSGIRequestHandler):
    def log_request(self, code: int | str = "-", size: int | str = "-") -> None:
        """A line for each request would bury the address."""


def serve(review: Review, show: Callable[[str], object]) -> Reviewed:
    """Hand the page's address to `show`, and wait for the user."""
    server = make_server(HOST, 0, application(review), threaded=True, request_handler=_Unlogged)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    try:
        show(f"http://{HOST}:{server.port}/{review.token}/")
        while not review.is_over.wait(0.2):  # on Windows, Ctrl+C cannot break one long wait
            pass
    except KeyboardInterrupt:
        review.is_over.set()
    finally:
        server.shutdown()
    with review.lock:  # storing that has begun is finished
        return review.stored or review.draft.abandon()
