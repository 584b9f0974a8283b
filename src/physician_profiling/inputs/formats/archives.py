"""Zip and gzip, and the limit on how far they may expand."""

import copy as copying
import gzip
import io
import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, cast

from physician_profiling.inputs.findings import FileError
from physician_profiling.scratch import new_file

# Claims compress 5 to 50 times, blank-padded ones the most. A small file may expand further, which does no harm.
MAX_EXPANSION = 200
ALWAYS_ALLOWED_BYTES = 100_000_000
BLOCK_BYTES = 1 << 22
DEFLATE64 = 9
# Deflate64 can expand 30,000 times, and its library takes no limit, so it is given little at a time.
DEFLATE64_BLOCK_BYTES = 1 << 12
TOO_LARGE = f"expands to more than {MAX_EXPANSION} times its size, which is the limit. If that is right, unpack it."
DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, lzma.LZMAError)


class Allowance:
    """The bytes that one file of the folder may expand to, with all that is packed inside it."""

    def __init__(self, path: Path) -> None:
        self._left = _most_for(path.stat().st_size)

    def spend(self, size: int) -> None:
        self._left -= size
        if self._left < 0:
            raise FileError(TOO_LARGE)


def _most_for(packed_size: int) -> int:
    return max(ALWAYS_ALLOWED_BYTES, MAX_EXPANSION * packed_size)


@contextmanager
def open_bytes(path: Path, is_gzipped: bool) -> Iterator[IO[bytes]]:
    try:
        with gzip.open(path) if is_gzipped else path.open("rb") as stream:
            yield cast(IO[bytes], stream)
    except DAMAGE as error:
        raise FileError("is a damaged or incomplete gzip file. Download or copy it again.") from error


def check_gzip(path: Path, allowance: Allowance) -> int:
    """Its size unpacked. It states none, so it is read through, and refused as soon as it runs ahead of the limit."""
    with open_bytes(path, is_gzipped=True) as stream:
        packed = cast(io.BufferedReader, cast(gzip.GzipFile, stream).fileobj)
        while block := stream.read(BLOCK_BYTES):
            allowance.spend(len(block))
            if stream.tell() > _most_for(packed.tell()):
                raise FileError(TOO_LARGE)
        return stream.tell()


def gunzip(path: Path, scratch: Path) -> Path:
    copy = new_file(scratch)
    with open_bytes(path, is_gzipped=True) as stream, copy.open("wb") as target:
        shutil.copyfileobj(stream, target, BLOCK_BYTES)
    return copy


@contextmanager
def open_zip(path: Path, allowance: Allowance) -> Iterator[zipfile.ZipFile]:
    """The stated sizes can be trusted, because zipfile gives no more of a member than it states."""
    try:
        with zipfile.ZipFile(path) as archive:
            allowance.spend(sum(member.file_size for member in archive.infolist()))
            yield archive
    except (*DAMAGE, UnicodeDecodeError) as error:
        raise FileError("is a damaged or incomplete zip archive. Download or copy it again.") from error
    except NotImplementedError as error:
        raise FileError("is compressed by a method that cannot be read here. Unzip it.") from error


def extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo, scratch: Path) -> Path:
    """Under a name of ours, since a member's own may point anywhere."""
    if member.flag_bits & 1:
        raise FileError("is an encrypted zip archive. Unzip it with its password.")
    copy = new_file(scratch)
    with copy.open("wb") as target:
        if member.compress_type == DEFLATE64:
            _inflate64(archive, member, target)
        else:
            with archive.open(member) as stream:
                shutil.copyfileobj(stream, target, BLOCK_BYTES)
    return copy


def _inflate64(archive: zipfile.ZipFile, member: zipfile.ZipInfo, target: IO[bytes]) -> None:
    """Windows packs large files so. zipfile cannot unpack them, but gives their bytes as if they were stored."""
    import inflate64

    packed = copying.copy(member)
    packed.compress_type, packed.file_size = zipfile.ZIP_STORED, member.compress_size
    del packed.CRC  # It is that of the unpacked bytes.
    inflater, size, checksum = inflate64.Inflater(), 0, 0
    with archive.open(packed) as stream:
        while size <= member.file_size and (block := stream.read(DEFLATE64_BLOCK_BYTES)):
            try:
                unpacked = inflater.inflate(block)
            except (ValueError, RuntimeError) as error:
                raise zipfile.BadZipFile from error
            size += target.write(unpacked)
            checksum = zlib.crc32(unpacked, checksum)
    if (size, checksum) != (member.file_size, member.CRC):
        raise zipfile.BadZipFile
