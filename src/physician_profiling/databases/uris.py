"""Checks a database's URI, and keeps its password out of messages."""

import os
import re
from urllib.parse import unquote

from physician_profiling.errors import UserError

HIDDEN = "***"
MALFORMED = (
    "The URI is not of the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE?SETTING=VALUE, where every part is "
    "optional. Inside a part, write @ as %40, / as %2F, ? as %3F, & as %26, % as %25 and a space as %20."
)

# Stricter than libpq, which takes the rest of a password with @ or / in it for a host or a port, and then quotes that.
_HOST = r"(?:\[[\w:.%]+\]|[\w.%-]*)(?::\d*)?"
_URI = re.compile(
    rf"postgres(?:ql)?://(?:[^:@/?]*(?::(?P<password>[^@/?]*))?@)?{_HOST}(?:,{_HOST})*"
    r"(?:/[^@?]*)?(?:\?(?P<settings>(?:\w+=[^@&=]*(?:&|$))*))?"
)
_NOT_IN_A_URI = re.compile(r"[\s\x00-\x1f\ud800-\udfff]|%00|%(?![0-9A-Fa-f]{2})")


def passwords_of(uri: str) -> list[str]:
    """Those that a connection may use, as written and as meant. A URI in which they cannot be told is refused."""
    if not uri.startswith(("postgresql://", "postgres://")):
        raise UserError("The URI must start with postgresql://. PostgreSQL is the only database that is supported.")
    parts = _URI.fullmatch(uri)
    if not parts or _NOT_IN_A_URI.search(uri):
        raise UserError(MALFORMED)
    written = [parts["password"] or "", *re.findall(r"password=([^&]*)", parts["settings"] or "")]
    return [text for text in (*written, *map(unquote, written), os.environ.get("PGPASSWORD")) if text]


def without_known_passwords(message: str, passwords: list[str]) -> str:
    for password in passwords:
        # Only where it stands alone, or a short one would garble the message and so show itself.
        message = re.sub(rf"(?<!\w){re.escape(password)}(?!\w)", HIDDEN, message)
    return message


def without_uri_passwords(message: str) -> str:
    """For a message that may repeat a URI which was typed in the wrong place."""
    message = re.sub(r"(://[^\s:/]*:).*@", rf"\1{HIDDEN}@", message)
    return re.sub(r"(password=).*", rf"\1{HIDDEN}", message)
