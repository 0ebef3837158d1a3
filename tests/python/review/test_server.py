"""Whom the page's server answers, and what it offers. Flask's test client opens no socket."""

import os

import pytest
from adding_support import tidy

from carbonbook.options import Options
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.review.draft import Draft
from carbonbook.review.server import Review, application

OWN = "http://127.0.0.1:8000"


@pytest.fixture
def review(desk):
    path = desk.write(tidy("POL,2019,lignite,imports,5,kt"))
    return Review(Draft(desk.folder, path, Options()))


def post(review, action, body=None, token=None, **headers):
    path = f"/{review.token if token is None else token}/{action}"
    headers = {name.replace("_", "-"): value for name, value in headers.items()}
    return application(review).test_client().post(path, OWN, json=body or {}, headers=headers)


@pytest.mark.parametrize(
    "stranger",
    [
        {"token": "guess"},
        {"token": "é"},
        {"Origin": "https://example.org"},
        {"Origin": "http://127.0.0.1:8001"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site"},
        {"Host": "example.org:8000", "Origin": "http://example.org:8000"},
    ],
)
def test_a_stranger_is_refused(desk, review, stranger):
    for action in ("open", "store"):
        response = post(review, action, **stranger)
        assert response.status_code in (400, 403)
        assert "lignite" not in response.text
    assert not desk.files()
    assert post(review, "store", Origin=OWN).status_code == 200
    assert desk.files()


def test_the_page_needs_the_token_too(review):
    client = application(review).test_client()
    for path in ("/", "/review.js", "/static/review.js"):
        assert client.get(path, OWN).status_code == 403
    with client.get(f"/{review.token}/", OWN) as page:
        assert "default-src 'none'" in page.headers["Content-Security-Policy"]


@pytest.mark.parametrize(
    ("action", "body"),
    [
        ("edit", {"layout": "other.yml"}),
        ("edit", {"heat": "warm"}),
        ("cells", {"sheet": "other", "top": 1, "left": 0}),
        ("cells", {"sheet": "", "top": "one"}),
    ],
)
def test_a_faulty_request_changes_nothing(review, action, body):
    assert post(review, action, body).status_code == 422
    assert review.draft.options == Options()


def test_a_file_that_changed_is_not_stored_unseen(desk, review):
    os.utime(desk.write(tidy("POL,2019,lignite,imports,6,kt")), (1, 1))
    assert "has changed" in post(review, "store").json["error"]
    assert post(review, "balance").json["lines"] == [["imports", 6]]
    post(review, "store")
    assert desk.stored("value") == [(6,)]


def test_the_reader_knows_every_meaning_that_is_offered(review):
    glossary = Glossary(Layout(), review.draft.attempt.reading.lexicon)
    for kind, words in post(review, "open").json["choices"].items():
        assert len(words) > 20
        for word in words:
            glossary.facts(word, kind)
