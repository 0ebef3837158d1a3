"""Every request here goes to a stand-in on loopback, or to a closed port of it."""

import gzip
import json
import os
import re
from dataclasses import replace
from datetime import UTC, datetime

import pytest
from stand_in import EUROSTAT, UN, ZENODO, Reply, StandIn, envelope, eurostat_tsv
from support import carbonbook

from carbonbook import Book, CarbonbookError
from carbonbook.downloads import client, fetching, sources
from carbonbook.folder.paths import project_folder

ITALY = EUROSTAT.format("IT")
GCB = (
    "Country,ISO 3166-1 alpha-3,UN M49,Year,Total,Coal,Oil,Gas,Cement,Flaring,Other,Per Capita\n"
    "Italy,ITA,380,2019,10,1,2,3,4,0,0,1\n"
)


def balance(code="IT", imports=1000):
    figures = {("PPRD", "G3000"): [200], ("IMP", "G3000"): [imports], ("EXP", "G3000"): [50]}
    return eurostat_tsv(code, [2019], figures)


def un_reply(code):
    header = "REF_AREA,COMMODITY,TRANSACTION,TIME_PERIOD,OBS_VALUE,UNIT_MEASURE,UNIT_MULT"
    return f"{header}\n{code},4100,03,2019,7,TN,3\n"


@pytest.fixture
def server():
    with StandIn() as server:
        yield server


@pytest.fixture(autouse=True)
def waits(monkeypatch):
    monkeypatch.setattr(client, "sleep", (waits := []).append)
    return waits


@pytest.fixture
def download(desk, server):
    def run(source="eurostat", regions=("ITA",), **keywords):
        return Book(desk.folder).download(source, regions, base_url=server.url, **keywords)

    return run


@pytest.fixture
def refusal(desk, server, download):
    """The message, once it is seen to give an address and to have stored nothing."""

    def run(*arguments, **keywords):
        before = desk.files()
        with pytest.raises(CarbonbookError) as error:
            download(*arguments, **keywords)
        assert desk.files() == before
        assert server.url in str(error.value) and "Nothing was stored." in str(error.value)
        return str(error.value)

    return run


def test_the_command_stores_a_balance_with_its_address_date_and_licence(desk, server):
    server.eurostat("IT", balance())
    arguments = ["eurostat", "Italy", "--dataset", "data", "--base-url", server.url]
    result = carbonbook(desk.folder, "download", *arguments)
    assert result.returncode == 0, result.stderr
    assert "Asking for nrg_bal_c_IT.tsv" in result.stderr
    assert ("ITA", "natural_gas", "imports", 1000) in desk.stored("region fuel flow value")
    [(copy,)] = desk.stored("copy_read", "sources")
    assert server.url + ITALY in copy and "2011/833/EU" in copy
    assert re.search(rf"Downloaded on {datetime.now(UTC):%Y}-\d\d-\d\d", copy)
    Book(desk.folder).refresh()
    assert desk.stored("copy_read", "sources") == [(copy,)]


def test_each_publisher_is_asked_by_its_own_codes(desk, server, download):
    for code in ("EL", "UK", "NO"):
        server.eurostat(code, balance(code))
    for code in ("382", "251", "008"):
        server.un(code, un_reply(code))
    download("eurostat", ["Greece", "GBR", "NOR", "GRC"])
    download("un", ["ITA", "FRA", "ALB"])
    stored = desk.stored("region", name="eurostat_grc_gbr_nor")
    assert set(stored) == {("GRC",), ("GBR",), ("NOR",)}
    assert set(desk.stored("region", name="un_ita_fra_alb")) == {("ITA",), ("FRA",), ("ALB",)}
    assert [headers["Accept"] for _, headers in server.requests] == ["*/*"] * 3 + ["text/csv"] * 3


def test_a_second_download_changes_nothing_unless_it_is_told_to(server, download, refusal):
    server.eurostat("IT", balance())
    download()
    assert download().unchanged == ("eurostat_ita",)
    server.eurostat("IT", balance(imports=1001))
    assert "--replace" in refusal()
    assert download(replace=True).entries


def test_a_queued_reply_is_waited_for(server, download, waits):
    server.eurostat("IT", balance(), ["SUBMITTED", "PROCESSING", "AVAILABLE"])
    assert download().entries
    assert [path.split("/")[3] for path in server.paths] == ["data", *["status"] * 3, "data"]
    assert len(waits) == 3


@pytest.mark.parametrize(
    ("state", "cause"),
    [("EXPIRED", "as EXPIRED"), ("ERROR", "as ERROR"), ("PROCESSING", "still in the queue")],
)
def test_a_queue_that_gives_nothing(server, refusal, monkeypatch, state, cause):
    monkeypatch.setattr(fetching, "LONGEST_QUEUE_S", 10)
    server.eurostat("IT", balance(), ["PROCESSING", state])
    assert cause in refusal()


def test_gzip_is_unpacked_under_a_header_too(server, download):
    twice = gzip.compress(gzip.compress(balance().encode()))
    server.serve(ITALY, Reply(twice, headers={"Content-Encoding": "gzip"}))
    assert download().entries


def test_an_old_root_redirects_and_a_stale_version_gives_way(desk, server, download):
    latest = "/legacy/data/UNSD,DF_UNDATA_ENERGY,/A.566.."
    server.serve(latest.removeprefix("/legacy"), Reply(status=301, headers={"Location": latest}))
    server.serve(latest, Reply(un_reply("566")))
    assert download("un", ["NGA"]).entries
    assert server.paths[0] == UN.format("566") and server.requests[-1][1]["Accept"] == "text/csv"


def test_redirects_end_and_stay_with_the_publisher(server, refusal):
    server.serve(ITALY, Reply(status=302, headers={"Location": ITALY}))
    assert "redirects more than 5 times" in refusal()
    server.requests.clear()
    same_server = server.url.replace("127.0.0.1", "localhost")
    server.serve(ITALY, Reply(status=302, headers={"Location": f"{same_server}/moved"}))
    assert "--base-url" in refusal()
    assert server.paths == [ITALY]


@pytest.mark.parametrize("status", [400, 403, 404, 413])
def test_a_final_answer_is_not_asked_again(server, refusal, status):
    server.serve(ITALY, Reply("EXTRACTION_TOO_BIG", status))
    assert f"answered {status}" in refusal()
    assert server.paths == [ITALY]


PASSING = {
    "429": Reply(status=429),
    "503": Reply(status=503),
    "hung up": Reply(manner="gone"),
    "cut short,": Reply(balance(), headers={"Content-Length": 9999}),
    "cut short or damaged": Reply(gzip.compress(balance().encode())[:-9]),
    "was cut short": Reply(balance()[:-4], headers={"Content-Length": None}),
    "reply was cut": Reply(
        "20\r\nfreq,", headers={"Content-Length": None, "Transfer-Encoding": "chunked"}
    ),
}


@pytest.mark.parametrize("cause", PASSING)
def test_a_passing_fault_is_tried_again_but_not_for_ever(server, download, refusal, waits, cause):
    server.serve(ITALY, PASSING[cause])
    assert cause in refusal()
    assert waits == [1, 2, 4]
    server.serve(ITALY, PASSING[cause], Reply(balance()))
    assert download().entries


def test_429_waits_as_long_as_it_is_asked_within_reason(server, download, refusal, waits):
    server.serve(ITALY, Reply(status=429, headers={"Retry-After": 3600}))
    assert "asks to wait 3600 s" in refusal()
    past = Reply(status=429, headers={"Retry-After": "Wed, 21 Oct 2015 07:28:00 GMT"})
    server.serve(ITALY, Reply(status=429, headers={"Retry-After": 61}), past, Reply(balance()))
    assert download().entries and waits == [61, 0]


def test_a_silent_or_slow_server_times_out(server, refusal, monkeypatch):
    find = sources.find
    server.serve(ITALY, Reply(manner="silent"))
    with monkeypatch.context() as patch:
        patch.setattr(sources, "find", lambda *names: replace(find(*names), patience_s=0.05))
        assert "silent for 0.05 s" in refusal()
    monkeypatch.setattr(client, "LONGEST_REPLY_S", -1)
    server.eurostat("IT", balance())
    assert "took more than" in refusal()


@pytest.mark.parametrize(
    "reply",
    [
        Reply(b"0" * 2000),
        Reply(b"0" * 2000, headers={"Content-Length": None}),
        Reply(gzip.compress(b"0" * 2000)),
    ],
)
def test_a_reply_has_a_limit_however_it_comes(server, refusal, monkeypatch, reply):
    monkeypatch.setattr(client, "MOST_BYTES", 1000)
    server.serve(ITALY, reply)
    assert "limit of 1,000 bytes" in refusal()


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (Reply("<!DOCTYPE html><h1>Down for\x1b maintenance</h1>"), "Down for? maintenance"),
        (Reply('{"error": "busy"}'), "a page and no table"),
        (envelope("ERROR", "fault"), "a page and no table"),
        (Reply(""), "is empty"),
        (Reply("NoRecordsFound\n"), "nrg_bal_c_IT.tsv"),
    ],
)
def test_an_error_page_with_status_200(server, refusal, reply, cause):
    server.serve(ITALY, reply)
    assert cause in refusal()


def test_one_failing_country_stores_none(server, refusal):
    server.eurostat("IT", balance())
    assert EUROSTAT.format("FR") in refusal("eurostat", ["ITA", "FRA"])


def test_the_budget_is_found_in_its_record_and_checked(desk, server, download, refusal):
    server.gcb(GCB, md5="0" * 32)
    assert "MD5" in refusal("gcb", [])
    server.serve(ZENODO, Reply(json.dumps({"files": []})))
    assert "lists no file" in refusal("gcb", [])
    server.gcb(GCB, name="../GCB_MtCO2_flat.csv")
    download("gcb", [])
    assert ("ITA", "gas", 3) in desk.stored("region component value", "published_emissions", "gcb")
    assert "CC BY 4.0" in desk.stored("copy_read", "sources", "gcb")[0][0]


def test_the_monthly_energy_review(desk, server, download, samples):
    server.eia_mer(samples / "eia-mer")
    [entry] = download("eia-mer", []).entries
    assert entry.name == "eia_mer" and {"statistics", "factor_values"} <= set(entry.tables)
    assert set(desk.stored("fuel", name="eia_mer")) == {
        ("coal",),
        ("natural_gas",),
        ("petroleum_total",),
    }


def test_no_network_is_all_that_a_test_gets_by_default(desk):
    closed = os.environ[sources.BASE_URL]
    assert closed.startswith("http://127.0.0.1:")
    assert {sources.find(name, None).root for name in ("eurostat", "un", "gcb", "eia-mer")} == {
        closed
    }
    result = carbonbook(desk.folder, "download", "eurostat", "ITA", "--base-url", closed)
    assert result.returncode == 1 and "Traceback" not in result.stderr
    assert "cannot be reached" in result.stderr and f"Open {closed}{ITALY}" in result.stderr
    assert not desk.files()


@pytest.mark.parametrize(
    ("arguments", "keywords", "message"),
    [
        (["eurostats"], {}, 'Did you mean "eurostat"'),
        (["eurostat", []], {}, "name a country"),
        (["eurostat", ["Atlantis"]], {}, "no country"),
        (["un", ["ITA", "CN-BJ"]], {}, "no code for CN-BJ"),
        (["eia-mer", ["ITA"]], {}, "only USA"),
        ([], {"dataset": "a/b"}, "cannot be a dataset's name"),
    ],
)
def test_a_slip_is_caught_before_any_request(server, download, arguments, keywords, message):
    with pytest.raises(CarbonbookError, match=message):
        download(*arguments, **keywords)
    assert not server.requests


@pytest.mark.parametrize("text", ["", "127.0.0.1", "http://127.0.0.1:port"])
def test_a_base_url_must_be_an_address(text):
    with pytest.raises(CarbonbookError, match="is no address"):
        sources.find("un", text)


def test_no_other_module_imports_a_network_library():
    pattern = r"(?m)^\s*(import|from) (requests|urllib3|urllib\.request|http|socket|httpx)\b"
    modules = (project_folder() / "src").rglob("*.py")
    assert [path.name for path in modules if re.search(pattern, path.read_text("utf-8"))] == [
        "client.py"
    ]


def test_a_reply_about_another_country_is_not_stored(server, refusal):
    server.eurostat("IT", balance("FR"))
    assert "about FRA, and not ITA" in refusal()


def test_a_country_that_eurostat_lacks_is_sent_to_the_un(server, refusal):
    server.serve(ITALY, Reply("INVALID_QUERY_DIMENSION_VALUE", 400))
    assert "`carbonbook download un`" in refusal()


def test_the_uns_address_by_hand_asks_for_csv_and_has_its_own_code(server, refusal):
    server.serve(UN.format("579"), Reply(status=403))
    assert "A.579..?format=csv by hand" in refusal("un", ["Norway"])


def test_a_download_takes_the_option_that_it_advises(desk, server, download):
    server.un("566", un_reply("566"))
    assert "--absent-flow zero" in str(download("un", ["NGA"]))
    download("un", ["NGA"], absent_flow="zero", replace=True)
    assert desk.stored("absent_flow", "datasets", "un_nga") == [("zero",)]
