"""Packs calls and their answers for another process."""

import io
import pickle
import traceback
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import Any

from msa_reports.core.errors import Error
from msa_reports.render.look import Look
from msa_reports.studies.kind import Kind
from msa_reports.studies.registry import kind_named
from msa_reports.workflows.signer import Signer
from msa_reports.workflows.workers.looks import copied_look, look_values
from msa_reports.workflows.workers.tasks import Call


class _Packer(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        return (kind_named, (value.name,)) if isinstance(value, Kind) else NotImplemented


class _RemotePacker(_Packer):
    """Another machine has neither our files nor, perhaps, our kind of paths. It must not get a key."""

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, Signer) or type(value).__module__.startswith("msa_reports.signing."):
            raise pickle.PicklingError("What signs does not leave this machine.")
        if isinstance(value, Path):
            return PureWindowsPath if isinstance(value, PureWindowsPath) else PurePosixPath, (str(value),)
        if isinstance(value, Look):
            return copied_look, look_values(value)
        return super().reducer_override(value)


def _packed(value: Any, packer: type[_Packer] = _Packer) -> bytes:
    stream = io.BytesIO()
    packer(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    return stream.getvalue()


def parcel_of(call: Call, *, remote: bool = False) -> bytes:
    return _packed((call.function, call.arguments), _RemotePacker if remote else _Packer)


def answer_to(parcel: bytes) -> bytes:
    """All that a worker does, on this machine or another."""
    try:
        function, arguments = pickle.loads(parcel)
        return _packed((function(*arguments), None))
    except Error as error:
        return _packed((None, error))
    except Exception:
        return _packed((None, RuntimeError(f"A worker failed:\n{traceback.format_exc()}")))


def settle(call: Call, answer: bytes) -> None:
    call.settle(*pickle.loads(answer))
