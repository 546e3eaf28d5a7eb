"""The database: an append-only journal under a hash chain, and beside it the state that the journal leads to."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, NamedTuple

import sqlalchemy as sql
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from pcfcheck.core.findings import UNKNOWN_OUTCOME, UNUSABLE_LEDGER, PcfcheckError
from pcfcheck.core.location import Location

Mode = Literal["create", "write", "read"]
SCHEMA = 2
ID_LENGTH = 16
_WAIT_SECONDS = 120
_LOCK = 0x70636663  # Any number serves, so long as every writer takes the same.
_LOCK_NOT_AVAILABLE = "55P03"
_IN_MEMORY = re.compile(r":memory:|[?&](?:mode=memory|vfs=memdb)", re.IGNORECASE)

_TABLES = sql.MetaData()
_STATE = sql.Table(
    "pcfcheck_state",
    _TABLES,
    sql.Column("name", sql.Text, primary_key=True),
    sql.Column("body", sql.Text, nullable=False),
)
_ORDERS = sql.Table(
    "pcfcheck_orders",
    _TABLES,
    sql.Column("name", sql.Text, primary_key=True),
    sql.Column("body", sql.Text, nullable=False),
)
_JOURNAL = sql.Table(
    "pcfcheck_journal",
    _TABLES,
    sql.Column("number", sql.Integer, primary_key=True, autoincrement=False),
    *(sql.Column(name, sql.Text, nullable=False) for name in ("at", "kind", "body", "previous", "hash")),
)


class Damaged(PcfcheckError):
    """The journal or the stored books were changed by something other than pcfcheck."""

    def __init__(self, cause: str) -> None:
        message = f"The ledger is damaged: {cause}."
        fix = "Restore it from a backup, and check that with ledger verify."
        super().__init__(Location("ledger"), message, fix, UNUSABLE_LEDGER)


@contextmanager
def reading(what: str) -> Iterator[None]:
    """Report as damage all that a stored text can raise after someone has edited it."""
    try:
        yield
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError):
        raise Damaged(f"{what} cannot be read") from None


class JournalEntry(NamedTuple):
    """One change to the ledger. Its hash covers all its other fields, and so the entry before."""

    number: int
    at: str
    kind: str
    body: str
    previous: str
    hash: str = ""

    def digest(self) -> str:
        """Return the hash that the entry should have."""
        return hashlib.sha256(json.dumps(self[:-1]).encode()).hexdigest()


class TextTable:
    """Texts by name. A reader's changes stay in memory, so that it can use an older schema without writing."""

    def __init__(self, connection: sql.Connection, table: sql.Table, mode: Mode) -> None:
        self._connection, self._table, self._is_reader = connection, table, mode == "read"
        self._unwritten: dict[str, str] = {}

    def get(self, name: str) -> str | None:
        """Return the text of that name, if there is one."""
        if name in self._unwritten:
            return self._unwritten[name]
        body = self._connection.scalar(sql.select(self._table.c.body).where(self._table.c.name == name))
        return None if body is None else str(body)

    def put(self, name: str, body: str) -> None:
        """Add a text, or replace it."""
        change = self._table.update().where(self._table.c.name == name).values(body=body)
        if self._is_reader:
            self._unwritten[name] = body
        elif not self._connection.execute(change).rowcount:
            self._connection.execute(self._table.insert().values(name=name, body=body))

    def remove(self, name: str) -> None:
        """Delete a text that nothing reads any longer."""
        if not self._is_reader:
            self._connection.execute(self._table.delete().where(self._table.c.name == name))

    def names(self) -> list[str]:
        """Return the stored names, sorted."""
        return sorted(self._connection.scalars(sql.select(self._table.c.name)))

    def every(self) -> dict[str, str]:
        """Return all texts, sorted by name."""
        return dict(sorted(map(tuple, self._connection.execute(sql.select(self._table))))) | self._unwritten


class Store:
    """A ledger's tables, inside one transaction."""

    def __init__(self, connection: sql.Connection, mode: Mode) -> None:
        self._connection = connection
        self.state, self.orders = TextTable(connection, _STATE, mode), TextTable(connection, _ORDERS, mode)
        self.appended: JournalEntry | None = None
        """The last entry that this transaction added."""

    def journal(self) -> list[JournalEntry]:
        """Return all entries. Raise if the hash chain breaks."""
        rows = self._connection.execute(sql.select(_JOURNAL).order_by(_JOURNAL.c.number))
        entries, previous = [JournalEntry(*row) for row in rows], ""
        for number, entry in enumerate(entries, 1):
            with reading(f"entry {number}"):
                if (entry.number, entry.previous, entry.hash) != (number, previous, entry.digest()):
                    raise Damaged(f"the hash chain breaks at entry {number}, which was changed or is missing")
            previous = entry.hash
        return entries

    def entry(self, number: int) -> JournalEntry:
        """Return one entry. Raise if it is missing or was changed."""
        row = self._connection.execute(sql.select(_JOURNAL).where(_JOURNAL.c.number == number)).first()
        with reading(f"entry {number}"):
            if row is None or (entry := JournalEntry(*row)).hash != entry.digest():
                raise Damaged(f"entry {number} was changed or is missing")
        return entry

    def number_of(self, digest: str) -> int | None:
        """Return the number of the entry with this hash, if there is one."""
        number = self._connection.scalar(sql.select(_JOURNAL.c.number).where(_JOURNAL.c.hash == digest))
        return None if number is None else int(number)

    def ledger_id(self) -> str:
        """Return the ledger's id, which is the start of its first entry's hash."""
        return str(self._connection.scalar(sql.select(_JOURNAL.c.hash).where(_JOURNAL.c.number == 1)))[:ID_LENGTH]

    def head(self) -> tuple[int, str]:
        """Return the last entry's number and hash. They are kept apart from the journal, so that a loss shows."""
        number, _, digest = (self.state.get("head") or "0 ").partition(" ")
        with reading("the number of its last entry"):
            return int(number), digest

    def check_head(self) -> None:
        """Raise unless the journal has as many entries as were booked, and ends with the last of them."""
        number, digest = self.head()
        count = self._connection.scalar(sql.select(sql.func.count()).select_from(_JOURNAL)) or 0
        if count < number:
            raise Damaged(f"its journal is cut short, and has {count:,} of the {number:,} entries that were booked")
        last = sql.select(_JOURNAL.c.number, _JOURNAL.c.hash).order_by(_JOURNAL.c.number.desc()).limit(1)
        if tuple(self._connection.execute(last).first() or ()) != (number, digest):
            raise Damaged("its journal does not end with the last entry that was booked")

    def append(self, kind: str, body: str) -> None:
        """Add an entry to the journal."""
        number, previous = self.head()
        entry = JournalEntry(number + 1, datetime.now(UTC).isoformat(timespec="seconds"), kind, body, previous)
        self.appended = entry = entry._replace(hash=entry.digest())
        self._connection.execute(_JOURNAL.insert().values(entry._asdict()))
        self.state.put("head", f"{entry.number} {entry.hash}")


def _url(db: str) -> sql.URL:
    if "://" not in db:
        return sql.URL.create("sqlite", database=str(Path(db).absolute()))
    try:
        url = sql.make_url(db)
    except ValueError:
        raise ArgumentError from None
    return url.set(drivername="postgresql+psycopg") if url.drivername in ("postgres", "postgresql") else url


def file_of(db: str) -> str:
    """Return the path of a ledger's file, or an empty text for a ledger on a server."""
    return _url(db).database or "" if _url(db).get_backend_name() == "sqlite" else ""


def _unusable(db: str, cause: str, fix: str, rule: str = UNUSABLE_LEDGER) -> PcfcheckError:
    scheme, separator, rest = db.partition("://")
    without_password = scheme + separator + rest.rpartition("@")[2].partition("?")[0]
    return PcfcheckError(Location(without_password), cause, fix, rule)


def _cause(error: SQLAlchemyError) -> str:
    return str(getattr(error, "orig", None) or "its URL cannot be read").strip().splitlines()[0].rstrip(".")


def _is_lock_timeout(error: SQLAlchemyError) -> bool:
    original = getattr(error, "orig", None)
    is_busy = getattr(original, "sqlite_errorname", None) == "SQLITE_BUSY"
    return is_busy or getattr(original, "sqlstate", None) == _LOCK_NOT_AVAILABLE


def _in_memory(db: str) -> PcfcheckError:
    cause = "A database in memory is gone when the command ends, so it cannot keep a ledger."
    return _unusable(db, cause, "Give a path, or a postgresql:// URL.")


def _engine(db: str, mode: Mode) -> sql.Engine:
    url = _url(db)
    if url.get_backend_name() == "postgresql":
        return sql.create_engine(url, poolclass=sql.NullPool)
    if url.get_backend_name() != "sqlite":
        raise _unusable(db, "A ledger is kept in a file or in PostgreSQL.", "Give a path, or a postgresql:// URL.")
    if not url.database or _IN_MEMORY.search(db):
        raise _in_memory(db)
    if mode != "create" and not Path(url.database).is_file():
        raise _unusable(db, "There is no such ledger.", "Check the path, or make one with ledger init.")
    arguments = {"timeout": _WAIT_SECONDS, "isolation_level": None}
    return sql.create_engine(url, poolclass=sql.NullPool, connect_args=arguments)


def _begin(connection: sql.Connection, db: str, mode: Mode) -> None:
    """Start the transaction. Writers take turns from here, so what one has read still holds when it writes."""
    if connection.dialect.name == "sqlite":
        connection.exec_driver_sql("BEGIN" if mode == "read" else "BEGIN IMMEDIATE")
        if not connection.exec_driver_sql("PRAGMA database_list").all()[0].file:
            raise _in_memory(db)
        return
    # For a writer, a stricter level would fix what it sees before its turn comes.
    level = "REPEATABLE READ" if mode == "read" else "READ COMMITTED"
    connection.exec_driver_sql(f"SET TRANSACTION ISOLATION LEVEL {level}")
    connection.exec_driver_sql(f"SET LOCAL lock_timeout = {int(_WAIT_SECONDS * 1000)}")
    if mode != "read":
        connection.execute(sql.select(sql.func.pg_advisory_xact_lock(_LOCK)))


def _store(connection: sql.Connection, db: str, mode: Mode) -> Store:
    store, tables = Store(connection, mode), sql.inspect(connection).get_table_names()
    if mode == "create" and (_STATE.name in tables or (connection.dialect.name == "sqlite" and tables)):
        cause = "The database is already in use, and was left as it is."
        raise _unusable(db, cause, "Name a new one, or use ledger update.")
    if mode == "create":
        _TABLES.create_all(connection)
        store.state.put("schema", str(SCHEMA))
        return store
    stated = store.state.get("schema") if _STATE.name in tables else None
    if stated is None or not stated.isdecimal():
        raise _unusable(db, "The database holds no ledger.", "Make one with ledger init.")
    if int(stated) > SCHEMA:
        cause = f"The ledger has schema {stated}, which is newer than this pcfcheck's."
        raise _unusable(db, cause, "Upgrade pcfcheck.")
    store.check_head()
    return store


def _commit(connection: sql.Connection, db: str, last: JournalEntry) -> None:
    try:
        connection.commit()
    except SQLAlchemyError as error:
        if _is_lock_timeout(error):
            raise
        raise _unusable(
            db,
            f"The database did not answer the commit ({_cause(error)}), so it is unknown whether it was booked.",
            f"Once the database answers, run: pcfcheck ledger verify --hash {last.hash}. "
            "If it finds that hash, all was booked. If not, nothing was, and the command can be repeated.",
            UNKNOWN_OUTCOME,
        ) from None


@contextmanager
def transaction(db: str, mode: Mode) -> Iterator[Store]:
    """Open a ledger's database for one command, of which all is kept or nothing."""
    try:
        with _engine(db, mode).connect() as connection:
            _begin(connection, db, mode)
            yield (store := _store(connection, db, mode))
            if store.appended:
                _commit(connection, db, store.appended)
    except SQLAlchemyError as error:
        if _is_lock_timeout(error):
            cause = f"Another program has held the ledger for {_WAIT_SECONDS} seconds. Nothing was booked."
            raise _unusable(db, cause, "Let it finish or end it, and try again.") from None
        raise _unusable(
            db, f"The database cannot be used: {_cause(error)}.", "Check --db. Nothing was booked."
        ) from None
    except ModuleNotFoundError as error:
        cause = f"Its driver {error.name} is not installed."
        raise _unusable(db, cause, "Run: pip install 'pcfcheck[postgresql]'.") from None
