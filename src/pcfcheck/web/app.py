"""The routes. They answer only to a page of their own, on the loopback address."""

import base64
import io
import json
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import flask
import yaml
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from pcfcheck.checking.run import Run, at_hand, resolve_today
from pcfcheck.core.findings import PcfcheckError
from pcfcheck.core.names import suggest
from pcfcheck.core.shipped import RULES
from pcfcheck.output.json_records import finding_json
from pcfcheck.output.json_report import write_json
from pcfcheck.output.json_text import encode
from pcfcheck.packs.loading import find_pack, shipped_ids
from pcfcheck.packs.pack import Pack
from pcfcheck.reports.runs import run_report
from pcfcheck.reports.writers import WRITERS
from pcfcheck.templates.forms import template
from pcfcheck.web.previews import previews
from pcfcheck.web.uploads import uploaded_run
from pcfcheck.workspace.config import Config, find_config

LARGEST_MEGABYTES = 50
_LOOPBACK = "127.0.0.1"
_EXAMPLES = RULES.parent / "examples"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; frame-ancestors 'none'; base-uri 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def make_server(port: int, own_packs: Sequence[str], config: Path | None, as_of: str | None) -> Any:
    found = find_config(config).path
    resolve_today(as_of)
    packs = {pack.id: pack for pack in map(find_pack, (*shipped_ids(), *own_packs))}
    app = make_app(packs, find_config(found.absolute()) if found else Config(), as_of)
    # Past the page's own limit, so that the refusal of a file just over it is ours, and names the limit.
    return create_server(app, host=_LOOPBACK, port=port, max_request_body_size=4 * LARGEST_MEGABYTES * 10**6)


def _json(value: object, status: int = 200) -> flask.Response:
    return flask.Response(encode(value).encode("utf-8", "backslashreplace"), status, mimetype="application/json")


def _download(content: bytes, name: str) -> flask.Response:
    return flask.send_file(io.BytesIO(content), as_attachment=True, download_name=name)


def _guard() -> None:
    """The Host stops a name that was pointed at this computer, and the Origin a page from elsewhere."""
    request = flask.request
    host, port = request.headers.get("Host", ""), request.environ["SERVER_PORT"]
    if host not in (f"{name}:{port}".removesuffix(":80") for name in (_LOOPBACK, "localhost")):
        flask.abort(403, "This page answers only at its own address.")
    if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
        flask.abort(403, "This page answers only to itself.")


def _columns() -> dict[str, str]:
    try:
        columns = json.loads(flask.request.values.get("columns", "{}"))
    except (ValueError, RecursionError):
        columns = None
    if not isinstance(columns, dict) or not all(isinstance(each, str) for each in columns.values()):
        flask.abort(400, "Give columns as a JSON object from their heading to our field.")
    return columns


def make_app(packs: dict[str, Pack], config: Config, as_of: str | None = None) -> flask.Flask:
    app = flask.Flask(__name__)
    app.config |= {"MAX_CONTENT_LENGTH": LARGEST_MEGABYTES * 10**6, "MAX_FORM_PARTS": 2000}
    app.before_request(_guard)

    def chosen() -> list[Pack]:
        names = [each for each in flask.request.values.getlist("pack") if each]
        for name in (each for each in names if each not in packs):
            flask.abort(400, f"There is no such pack. {suggest(name, packs)}")
        return [packs[each] for each in names]

    def run() -> AbstractContextManager[Run]:
        request = flask.request
        files = [(each.filename or "upload", each.read()) for _, each in request.files.items(multi=True)]
        if request.is_json:
            files.append(("upload.json", request.get_data()))
        return uploaded_run(files, chosen(), config, _columns(), resolve_today(request.values.get("as_of") or as_of))

    @app.after_request
    def secured(response: flask.Response) -> flask.Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(PcfcheckError)
    def not_run(error: PcfcheckError) -> flask.Response:
        return _json(
            {"error": f"{error.finding.message} {error.finding.fix}", "findings": [finding_json(error.finding)]}, 400
        )

    @app.errorhandler(HTTPException)
    def refused(error: HTTPException) -> flask.Response:
        too_large = f"The upload is past the limit of {LARGEST_MEGABYTES} MB. Use the command for it."
        return _json({"error": too_large if error.code == 413 else error.description}, error.code or 500)

    @app.get("/")
    def page() -> flask.Response:
        return app.send_static_file("index.html")

    @app.get("/report.css")
    def style() -> flask.Response:
        return flask.send_file(Path(__file__).parent.parent / "reports/report.css")

    @app.get("/api/packs")
    def list_packs() -> flask.Response:
        return _json([{"id": pack.id, "title": pack.title, "kinds": pack.kinds} for pack in packs.values()])

    @app.get("/api/examples")
    def examples() -> flask.Response:
        paths = sorted((_EXAMPLES / "submissions").iterdir())
        files = {each.name: base64.b64encode(each.read_bytes()).decode() for each in paths}
        return _json({"pack": find_config(_EXAMPLES / "pcfcheck.yaml").spec.pack, "files": files})

    @app.post("/api/check")
    def check() -> flask.Response:
        with run() as checked:
            write_json(checked, checked.summaries, out := io.StringIO())
        return flask.Response(out.getvalue().encode("utf-8", "backslashreplace"), mimetype="application/json")

    @app.post("/api/view")
    def view() -> flask.Response:
        with run() as checked:
            results = list(checked.results())
            write_json(checked, at_hand(results), out := io.StringIO())
            findings = [*checked.findings, *(each for result in results for each in result.findings)]
            report, shapes = (
                run_report(checked, results),
                (checked.packs or chosen() or [find_pack("pcf-core")])[0].shapes,
            )
            return _json(
                {
                    "check": json.loads(out.getvalue()),
                    "verdict": report.verdict,
                    "summary": report.summary,
                    "next_steps": report.next_steps,
                    "headlines": [each.headline for each in results],
                    "sheets": list(previews(checked, findings)),
                    "fields": {
                        name: each.label for name, each in shapes["footprint"].fields.items() if not each.is_computed
                    },
                }
            )

    @app.post("/api/report.<any(html, pdf, xlsx, md):ending>")
    def report(ending: str) -> flask.Response:
        with run() as checked:
            return _download(WRITERS[f".{ending}"](run_report(checked, list(checked.results()))), f"report.{ending}")

    @app.get("/api/template.<any(xlsx, csv, yaml):ending>")
    def form(ending: str) -> flask.Response:
        pack = next(iter(chosen()), packs["pcf-core"])
        return _download(template(pack, flask.request.args.get("kind"), f".{ending}"), f"{pack.id}.{ending}")

    @app.post("/api/config")
    def saved_config() -> flask.Response:
        """The config in force, with what was chosen on the page."""
        settings = config.spec.model_dump(exclude_defaults=True)
        for pack in chosen():
            settings["pack"] = pack.id if pack.id in shipped_ids() else pack.place.file
        settings |= {"columns": {**config.spec.columns, **_columns()}}
        return _download(yaml.safe_dump(settings, sort_keys=False, allow_unicode=True).encode(), "pcfcheck.yaml")

    return app
