"""The store, on SQLite and on a PostgreSQL server of the tests' own."""

import itertools
import json
import multiprocessing
import os
import random
import select
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
import time
import uuid
from decimal import Decimal
from pathlib import Path

import pytest
import sqlalchemy as sql
from networks import CRACKER, Desk, near, profile, said
from samples import REPO, only, write

from pcfcheck.ledger import store
from pcfcheck.ledger.transactions import opened

TABLES = ("pcfcheck_state", "pcfcheck_orders", "pcfcheck_journal")


def execute(db, statement):
    url = db.replace("postgresql:", "postgresql+psycopg:") if "://" in db else f"sqlite:///{db}"
    with sql.create_engine(url, poolclass=sql.NullPool, isolation_level="AUTOCOMMIT").connect() as connection:
        result = connection.execute(sql.text(statement))
        return sorted(result) if result.returns_rows else result.rowcount


def contents(db):
    return [execute(db, f"SELECT * FROM {name}") for name in TABLES]


@pytest.fixture(scope="session")
def server():
    found = max(Path("/usr/lib/postgresql").glob("*/bin/initdb"), default=None) or shutil.which("initdb")
    if not found:
        is_required = os.environ.get("PCFCHECK_TEST_SERVICES") == "required"
        (pytest.fail if is_required else pytest.skip)("PostgreSQL is not installed.")
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "log"), "wb") as log:  # noqa: PTH123
        owner = {"cwd": folder, "stdout": log, "stderr": log}
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
            owner["user"] = "postgres"
        subprocess.run([found, "-D", "data", "-U", "tests", "-A", "trust", "-E", "UTF8", "-N"], check=True, **owner)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            port = probe.getsockname()[1]
        # The strictest default, which writers must not depend on.
        options = [
            "-h",
            "127.0.0.1",
            "-p",
            str(port),
            "-k",
            "",
            "-F",
            "-c",
            "default_transaction_isolation=serializable",
        ]
        process = subprocess.Popen([Path(found).resolve().with_name("postgres"), "-D", "data", *options], **owner)
        try:
            deadline = time.monotonic() + 60
            while b"ready to accept" not in Path(log.name).read_bytes() and time.monotonic() < deadline:
                assert process.poll() is None, Path(log.name).read_text()
                time.sleep(0.05)
            yield f"postgresql://tests@127.0.0.1:{port}"
        finally:
            process.send_signal(signal.SIGINT)
            process.wait(60)


@pytest.fixture(params=["sqlite", "postgresql"])
def db(request, tmp_path):
    if request.param == "sqlite":
        return str(tmp_path / "books.db")
    url, name = request.getfixturevalue("server"), f"books_{uuid.uuid4().hex}"
    execute(f"{url}/postgres", f"CREATE DATABASE {name}")
    return f"{url}/{name}"


@pytest.fixture
def desk(db):
    """Half of the biogas is left."""
    desk = Desk(db).init(CRACKER)
    desk.issue("A", "50 t")
    return desk


@pytest.fixture(scope="session")
def processes():
    """Not forks of this process, whose solver may have threads."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(
        ["pcfcheck.cli.ledger", "pcfcheck.ledger.transactions", "highspy", "psycopg", "pytest"]
    )
    return context


def compete(db, key, start):
    Desk(db)("quote", "ethylene", "1 t", "--date", "2026-12-21")
    start.wait(60)
    Desk(db).issue(key, "20 t", "--date", "2026-12-21")


def test_eight_processes_never_overdraw_the_last_of_a_profile(desk, processes):
    start = processes.Barrier(8)
    rivals = [processes.Process(target=compete, args=(desk.db, f"B{number}", start)) for number in range(8)]
    for each in rivals:
        each.start()
    for each in rivals:
        each.join()
    assert [each.exitcode for each in rivals] == [0] * 8
    footprints = sorted(each["pcf_total"] for each in desk("show")["orders"][1:])
    assert footprints == list(map(Decimal, ["0.1", "0.1", "0.35"] + ["0.6"] * 5))
    assert desk("residual")["inputs"]["gas"]["profiles"] == {"bio": 0, "fossil": 7900}
    desk("verify")


def keep_issuing(db, prefix, pipe):
    for number in itertools.count():
        Desk(db).issue(f"{prefix}-{number}", "10 kg", "--date", "2026-12-21")
        pipe.send(f"{prefix}-{number}")


def test_a_killed_process_leaves_each_order_whole_or_absent(desk, processes):
    chance = random.Random(7)
    for attempt in range(6):
        ours, theirs = processes.Pipe(duplex=False)
        process = processes.Process(target=keep_issuing, args=(desk.db, attempt, theirs))
        process.start()
        try:
            assert ours.poll(60)
            time.sleep(chance.uniform(0, 0.08))
        finally:
            process.kill()
            process.join()
        booked = {each["order"] for each in desk("show")["orders"]}
        while ours.poll():
            assert ours.recv() in booked
        desk("verify")
    orders = len(desk("show")["orders"]) - 1
    assert desk.residual()["remaining"] == 950 - orders * Decimal("0.01")
    assert desk("verify")["entries"] == orders + 2


def test_a_command_that_fails_late_keeps_nothing(desk):
    before = contents(desk.db)
    with pytest.raises(KeyboardInterrupt), opened(desk.db, "write") as books:
        books.cancel("A")
        raise KeyboardInterrupt
    assert contents(desk.db) == before


@pytest.mark.parametrize(
    "edit",
    [
        "UPDATE pcfcheck_journal SET body = replace(body, 'Example Films', 'Other Films') WHERE number = 2",
        "UPDATE pcfcheck_journal SET at = '2020' WHERE number = 1",
        "DELETE FROM pcfcheck_journal WHERE number = 2",
        "UPDATE pcfcheck_state SET body = replace(body, '500000', '400000') WHERE name = 'balances 2026'",
        "UPDATE pcfcheck_state SET body = replace(body, '9000000', '9500000') WHERE name = 'network 2026'",
        "UPDATE pcfcheck_state SET body = '[' WHERE name = 'head'",
        "UPDATE pcfcheck_orders SET body = replace(body, 'provisional', 'confirmed')",
        "DELETE FROM pcfcheck_orders",
    ],
)
def test_an_edit_fails_verify(desk, edit):
    assert execute(desk.db, edit) == 1
    assert desk("verify", code=1)["ok"] is False


COMMANDS = (
    ("residual",),
    ("show",),
    ("show", "A"),
    ("quote", "ethylene", "1 t"),
    ("issue", "ethylene", "1 t", "--order", "C", "--customer", "Example Pipes"),
    ("certificate", "A", "-o", "out.yaml"),
    ("export", "-o", "out.csv"),
    ("report", "-o", "out.md"),
    ("open", "2027"),
    ("close", "--as-of", "2027-01-15"),
)


@pytest.mark.parametrize("lost", [2, 3])
def test_no_command_serves_a_journal_that_lost_an_entry(desk, lost):
    desk.issue("B", "1 t")
    execute(desk.db, f"DELETE FROM pcfcheck_journal WHERE number = {lost}")
    for arguments in COMMANDS:
        assert "cut short" in said(desk(*arguments, code=2))
    assert "cut short" in said(desk("verify", code=1))
    assert not list(Path().glob("out.*"))


def test_a_journal_that_was_cut_together_with_its_head_is_not_served(desk):
    head = desk("verify")["head"]
    desk.issue("B", "1 t")
    execute(desk.db, "DELETE FROM pcfcheck_journal WHERE number = 3")
    execute(desk.db, f"UPDATE pcfcheck_state SET body = '2 {head}' WHERE name = 'head'")
    assert "cut short" in said(desk("residual", code=2))


def test_edited_balances_and_orders_are_not_served(desk):
    execute(desk.db, "UPDATE pcfcheck_orders SET body = replace(body, 'Example Films', 'Other Films')")
    assert "damaged" in said(desk("certificate", "A", "-o", "A.yaml", code=2))
    execute(desk.db, "UPDATE pcfcheck_state SET body = replace(body, '500000', '1') WHERE name = 'balances 2026'")
    assert "damaged" in said(desk.issue("B", "100 t", code=2))


def test_a_damaged_order_is_reported(desk):
    execute(desk.db, "UPDATE pcfcheck_orders SET body = '{}'")
    assert "damaged" in said(desk("show", "A", code=2))


def test_a_newer_schema_is_refused_and_untouched(desk):
    execute(desk.db, "UPDATE pcfcheck_state SET body = '999' WHERE name = 'schema'")
    before = contents(desk.db)
    for arguments in (["residual"], ["cancel", "A"], ["verify"]):
        assert "newer" in said(desk(*arguments, code=2))
    desk.init(CRACKER, code=2)
    assert contents(desk.db) == before


def restored(db, dump):
    """A ledger as the first release wrote it."""
    url = db.replace("postgresql:", "postgresql+psycopg:") if "://" in db else f"sqlite:///{db}"
    with sql.create_engine(url, poolclass=sql.NullPool).begin() as connection:
        for statement in (REPO / "tests" / dump).read_text().split(";\n")[1:-2]:
            connection.exec_driver_sql(statement)
    return Desk(db)


def test_a_reader_leaves_schema_1_as_it_is_and_a_writer_migrates_it(db):
    desk = restored(db, "stored/ledger-1.sql")
    before, head = contents(db), desk("verify")["head"]
    assert near(desk("residual", "--year", "2026")["products"]["ethylene"]["pcf_total"], 0.6)
    desk("certificate", "A", "-o", "A.yaml")
    desk("export", "-o", "journal.csv")
    assert contents(db) == before
    desk("cancel", "C")
    assert execute(db, "SELECT body FROM pcfcheck_state WHERE name = 'schema'") == [("2",)]
    assert contents(db)[2][:-1] == before[2]
    desk("verify", "--hash", head, "--certificate", "A.yaml")


def test_schema_1_keeps_its_claims_its_twin_ids_and_its_final_residual(db):
    """A-1 was confirmed under Scheme Alpha, and the site changed to Scheme Beta after 2026 closed."""
    desk = restored(db, "ledgers/schema-1-claims.sql")
    desk("cancel", "b-2")
    assert [desk("show", key)["customer"] for key in ("A-1", "a-1")] == ["Harlow Films", "Marsh Pipes"]
    desk("certificate", "A-1", "-o", "A.yaml")
    assert "500 GJ of fuel, at sites certified by Scheme Alpha" in " ".join(Path("A.yaml").read_text().split())
    # That release averaged in a purchase for the next autumn: 9,000 GJ at 60, and 10,300 GJ at 10.
    assert near(desk("residual", "--year", "2026")["products"]["ethylene"]["pcf_total"], 6430 / 19300)
    desk("verify")


@pytest.mark.parametrize(
    "edit",
    [
        "DELETE FROM pcfcheck_journal WHERE number = 12",
        "UPDATE pcfcheck_state SET body = replace(body, '400000', '1') WHERE name = 'balances'",
        "DELETE FROM pcfcheck_orders WHERE name = 'B'",
    ],
)
def test_a_migration_hides_no_damage(db, edit):
    desk = restored(db, "stored/ledger-1.sql")
    execute(db, edit)
    before = contents(db)
    assert "damaged" in said(desk("cancel", "C", code=2))
    desk("verify", code=1)
    assert contents(db) == before


def test_two_years_are_kept_apart_in_each_database(desk):
    desk("open", "2027")
    desk.update(year=2027, profiles=[profile("gas 2027", "10000 GJ", 50, delivered="2027-01-05")])
    assert near(desk.issue("B", "10 t", "--date", "2027-02-01")["pcf_total"], 0.5)
    desk("confirm", "a", "--audit", "Report 7")
    assert near(desk("close", "--as-of", "2027-06-30")["products"]["ethylene"]["pcf_total"], 545 / 950)
    desk("revoke", "A", "--reason", "The sale was undone")
    desk("verify")


def test_a_stored_ledger_of_version_1_still_works(db):
    """The cracker's 2026, closed with 1,000 GJ of late biogas carried over, and an order of 2027."""
    desk = restored(db, "stored/ledger-1.sql")
    desk("verify")
    orders = {each["order"]: (each["status"], each["pcf_total"]) for each in desk("show")["orders"]}
    assert orders == {
        "A": ("confirmed", Decimal("0.2")),
        "B": ("cancelled", Decimal("0.6")),
        "C": ("provisional", Decimal("0.05")),
    }
    assert near(desk.issue("D", "100 t", "--date", "2027-02-01")["pcf_total"], (600 * 5 + 400 * 50) / 100_000)
    desk("verify")


@pytest.mark.parametrize("name", ["absent.db", "text.db", "postgresql://user:secret@127.0.0.1:port/books"])
def test_what_is_no_ledger_is_refused(name):
    write("text.db", "Not a database. " * 20)
    assert "secret" not in str(Desk(name)("residual", code=2))
    assert not Path("absent.db").exists()


@pytest.mark.parametrize(
    "name",
    [
        ":memory:",
        "sqlite://",
        "sqlite:///:memory:",
        "sqlite:///file:a?mode=memory&uri=true",
        "sqlite:///file:?uri=true",
    ],
)
def test_a_database_in_memory_is_refused(name):
    write("network.json", json.dumps(CRACKER))
    assert "in memory" in said(Desk(name)("init", "network.json", code=2))
    assert [path.name for path in Path().iterdir()] == ["network.json"]


def test_a_writer_gives_up_on_a_ledger_that_stays_locked(desk, monkeypatch):
    monkeypatch.setattr(store, "_WAIT_SECONDS", 0.2)
    with opened(desk.db, "write"):
        assert "has held the ledger" in said(desk.issue("B", "1 t", code=2))
        assert len(desk("show")["orders"]) == 1
    desk.issue("B", "1 t")


def relay_until_commit(listener, port, reaches_server):
    """Pass one client on to the tests' server, and hang up at its COMMIT."""
    client, _ = listener.accept()
    with client, socket.create_connection(("127.0.0.1", port)) as upstream:
        while ready := select.select([client, upstream], [], [], 60)[0]:
            source, sink = (client, upstream) if client in ready else (upstream, client)
            if not (data := source.recv(65536)):
                return
            if source is client and b"COMMIT\0" in data[:16]:
                if reaches_server:
                    upstream.sendall(data)
                    upstream.recv(65536)
                return
            sink.sendall(data)


@pytest.mark.parametrize("db", ["postgresql"], indirect=True)
@pytest.mark.parametrize("is_booked", [True, False])
def test_a_lost_reply_to_a_commit_leaves_the_outcome_unknown(desk, is_booked):
    url = sql.make_url(desk.db)
    with socket.create_server(("127.0.0.1", 0)) as listener:
        relay = threading.Thread(target=relay_until_commit, args=(listener, url.port, is_booked))
        relay.start()
        finding = only(Desk(url.set(port=listener.getsockname()[1])).issue("B", "1 t", code=2)["findings"])
        relay.join()
    assert finding["rule"] == "ledger/unknown-outcome"
    assert "Nothing was booked" not in str(finding)
    assert len(desk("show")["orders"]) == 1 + is_booked
    assert (desk("verify")["head"] in finding["fix"]) == is_booked
