"""The database: an append-only journal under a hash chain, and beside it the state that the journal leads to."""

import hashlib
import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal, NamedTuple

import sqlalchemy as sql
from sqlalchemy.exc import ArgumentError, SQLAlchemyError

from pcfcheck.core.findings import UNUSABLE_LEDGER, PcfcheckError
from pcfcheck.core.location import Location

Mode = Literal["create", "write", "read"]
_WAIT_SECONDS = 120
_LOCK = 0x70636663  # Any number serves, so long as every writer takes the same.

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
# Each takes a database from the version that is its index to the next. A released one never changes.
MIGRATIONS: list[Callable[[sql.Connection], None]] = [_TABLES.create_all]


class JournalEntry(NamedTuple):
    number: int
    at: str
    kind: str
    body: str
    previous: str
    hash: str = ""

    def digest(self) -> str:
        return hashlib.sha256(json.dumps(self[:-1]).encode()).hexdigest()


class Shelf:
    """Texts by name."""

    def __init__(self, connection: sql.Connection, table: sql.Table) -> None:
        self._connection, self._table = connection, table

    def get(self, name: str) -> str | None:
        body = self._connection.scalar(sql.select(self._table.c.body).where(self._table.c.name == name))
        return None if body is None else str(body)

    def put(self, name: str, body: str) -> None:
        if not self._connection.execute(
            self._table.update().where(self._table.c.name == name).values(body=body)
        ).rowcount:
            self._connection.execute(self._table.insert().values(name=name, body=body))

    def every(self) -> dict[str, str]:
        return dict(sorted(map(tuple, self._connection.execute(sql.select(self._table)))))


class Store:
    def __init__(self, connection: sql.Connection) -> None:
        self._connection = connection
        self.state, self.orders = Shelf(connection, _STATE), Shelf(connection, _ORDERS)

    def journal(self) -> list[JournalEntry]:
        return [
            JournalEntry(*row) for row in self._connection.execute(sql.select(_JOURNAL).order_by(_JOURNAL.c.number))
        ]

    def head(self) -> tuple[int, str]:
        """Kept apart from the journal, so that the loss of its last entries shows."""
        number, _, digest = (self.state.get("head") or "0 ").partition(" ")
        return int(number), digest

    def check_head(self) -> None:
        """Nothing may be chained to an entry that is lost, or beside one that the state has not seen."""
        last = sql.select(_JOURNAL.c.number, _JOURNAL.c.hash).order_by(_JOURNAL.c.number.desc()).limit(1)
        if tuple(self._connection.execute(last).first() or ()) != self.head():
            raise ValueError("The journal does not end at its head.")

    def append(self, kind: str, body: str) -> None:
        number, previous = self.head()
        entry = JournalEntry(number + 1, datetime.now(UTC).isoformat(timespec="seconds"), kind, body, previous)
        self._connection.execute(_JOURNAL.insert().values(entry._replace(hash=entry.digest())._asdict()))
        self.state.put("head", f"{entry.number} {entry.digest()}")


def _url(db: str) -> sql.URL:
    if "://" not in db:
        return sql.URL.create("sqlite", database=str(Path(db).absolute()))
    try:
        url = sql.make_url(db)
    except ValueError:
        raise ArgumentError from None
    return url.set(drivername="postgresql+psycopg") if url.drivername in ("postgres", "postgresql") else url


def file_of(db: str) -> str:
    """Nothing for a ledger on a server."""
    return _url(db).database or "" if _url(db).get_backend_name() == "sqlite" else ""


@contextmanager
def transaction(db: str, mode: Mode) -> Iterator[Store]:
    """All of it is kept or none. Writers take turns from the start, so what one has read still holds when it writes."""
    # A URL may hold a password.
    place = Location(
        db
        if "://" not in db
        else db.partition("://")[0] + "://" + db.partition("://")[2].rpartition("@")[2].partition("?")[0]
    )

    def unusable(cause: str, fix: str) -> PcfcheckError:
        return PcfcheckError(place, cause, fix, UNUSABLE_LEDGER)

    try:
        url = _url(db)
        is_file = url.get_backend_name() == "sqlite"
        if url.get_backend_name() not in ("sqlite", "postgresql") or (is_file and not url.database):
            raise unusable("A ledger is kept in a file or in PostgreSQL.", "Give a path, or a postgresql:// URL.")
        if is_file and mode != "create" and not Path(file_of(db)).is_file():
            raise unusable("There is no such ledger.", "Check the path, or make one with ledger init.")
        arguments = {"timeout": _WAIT_SECONDS, "isolation_level": None} if is_file else {}
        engine = sql.create_engine(url, poolclass=sql.NullPool, connect_args=arguments)
        with engine.begin() as connection:
            if is_file:
                connection.exec_driver_sql("BEGIN" if mode == "read" else "BEGIN IMMEDIATE")
            elif mode == "read":
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
            else:
                # A stricter default would fix what this writer sees before its turn comes.
                connection.exec_driver_sql("SET TRANSACTION ISOLATION LEVEL READ COMMITTED")
                connection.execute(sql.select(sql.func.pg_advisory_xact_lock(_LOCK)))
            store, tables = Store(connection), sql.inspect(connection).get_table_names()
            if mode == "create" and (_STATE.name in tables or (is_file and tables)):
                raise unusable(
                    "The database is already in use, and was left as it is.", "Name a new one, or use ledger update."
                )
            stated = "0" if mode == "create" else store.state.get("schema") if _STATE.name in tables else None
            if stated is None or not stated.isdecimal():
                raise unusable("The database holds no ledger.", "Make one with ledger init.")
            if int(stated) > len(MIGRATIONS):
                raise unusable(
                    f"The ledger has schema {stated}, which is newer than this pcfcheck's.", "Upgrade pcfcheck."
                )
            for version, migrate in list(enumerate(MIGRATIONS, 1))[int(stated) :]:
                migrate(connection)
                store.state.put("schema", str(version))
            yield store
    except SQLAlchemyError as error:
        cause = str(getattr(error, "orig", None) or "its URL cannot be read").strip().splitlines()[0]
        raise unusable(f"The database cannot be used: {cause}.", "Check --db. Nothing was booked.") from None
    except ModuleNotFoundError as error:
        raise unusable(
            f"Its driver {error.name} is not installed.", "Run: pip install 'pcfcheck[postgresql]'."
        ) from None
