"""Asking a server that the user has named. No redirection is followed, and no proxy is used."""

import http.client
import time
from contextlib import closing
from urllib.parse import urlsplit

from msa_reports.core.errors import InputError, Problem
from msa_reports.signing.certificates import printable

PATIENCE_SECONDS = 20.0
LARGEST_REPLY = 32 * 2**20


class Server:
    """`kind` names it in errors. One that could not be reached is not waited for again."""

    def __init__(self, url: str, kind: str) -> None:
        try:
            self._url = urlsplit(url)
            _ = self._url.port
            if self._url.scheme not in ("http", "https") or not self._url.hostname or "@" in self._url.netloc:
                raise ValueError(url)
        except ValueError:
            remedy = "Give it as http://host/path or https://host/path, without a name or password."
            raise InputError(Problem(f"The address of the {kind} cannot be used.", remedy)) from None
        self._name = f"{kind} {printable(url)}"
        self._failure: str | None = None

    def error(self, what: str, remedy: str = "Check the address, or try again later.") -> InputError:
        return InputError(Problem(f"The {self._name} {printable(what)}.", remedy))

    def get(self) -> bytes | None:
        """What the address holds, or None if the server has no document there."""
        status, body = self._exchange("GET", None, {})
        return body if status == http.client.OK else None

    def post(self, query: bytes, content_type: str) -> bytes:
        status, body = self._exchange("POST", query, {"Content-Type": content_type})
        if 300 <= status < 400:
            raise self.error("redirects to another address", "Give the final address.")
        if status != http.client.OK:
            raise self.error(f"answered with HTTP status {status}")
        return body

    def _exchange(self, method: str, query: bytes | None, headers: dict[str, str]) -> tuple[int, bytes]:
        if self._failure is None:
            try:
                return self._talk(method, query, headers)
            except TimeoutError:
                self._failure = f"did not answer within {PATIENCE_SECONDS:g} seconds"
            except OSError as error:
                self._failure = f"cannot be reached ({error.strerror or error})"
            except (http.client.HTTPException, ValueError):
                self._failure = "gave no valid HTTP reply"
        raise self.error(self._failure)

    def _talk(self, method: str, query: bytes | None, headers: dict[str, str]) -> tuple[int, bytes]:
        url, deadline = self._url, time.monotonic() + PATIENCE_SECONDS
        connect = http.client.HTTPSConnection if url.scheme == "https" else http.client.HTTPConnection
        with closing(connect(url.netloc, timeout=PATIENCE_SECONDS)) as connection:
            connection.request(method, (url.path or "/") + (url.query and f"?{url.query}"), query, headers)
            with connection.getresponse() as reply:
                body = bytearray()
                while part := reply.read1(2**16):
                    body += part
                    if time.monotonic() > deadline:
                        raise TimeoutError
                    if len(body) > LARGEST_REPLY:
                        raise self.error("sent a reply that is too large")
                return reply.status, bytes(body)
