"""Headings, paragraphs and tables for a terminal."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence

WIDTH = 100


class Text:
    def __init__(self) -> None:
        self._blocks: list[str] = []

    def __str__(self) -> str:
        return "\n\n".join(self._blocks)

    def heading(self, title: str, rule: str = "-") -> None:
        title = _printable(title)
        self._blocks.append(f"{title}\n{rule * len(title)}")

    def say(self, *sentences: str) -> None:
        paragraph = _printable(" ".join(filter(None, sentences)))
        self._blocks.append(textwrap.fill(paragraph, WIDTH, break_long_words=False, break_on_hyphens=False))

    def items(self, title: str, sentences: Iterable[str]) -> None:
        """A line, and a list under it."""
        wrapper = textwrap.TextWrapper(WIDTH, " " * 7 + "- ", " " * 9, break_on_hyphens=False)
        lines = [wrapper.fill(_printable(sentence)) for sentence in sentences]
        self._blocks.append("\n".join([title, *lines]))

    def bullets(self, sentences: Iterable[str]) -> None:
        wrapper = textwrap.TextWrapper(WIDTH, "- ", "  ", break_on_hyphens=False)
        self._blocks.append("\n".join(wrapper.fill(_printable(sentence)) for sentence in sentences))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
        """A column whose title starts with > is aligned right."""
        lines = [[title.lstrip(">") for title in header]]
        lines += [["" if cell is None else _printable(str(cell)) for cell in row] for row in rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        pads = [str.rjust if title.startswith(">") else str.ljust for title in header]
        self._blocks.append(
            "\n".join(
                "  " + "  ".join(pad(cell, width) for pad, cell, width in zip(pads, line, widths, strict=True)).rstrip()
                for line in lines
            )
        )

    def spell_out(self, abbreviations: Mapping[str, str]) -> None:
        """Says what each abbreviation means, under the first block that uses it. A table has no room for that."""
        blocks, self._blocks = self._blocks, []
        unexplained = dict(abbreviations)
        for block in blocks:
            self._blocks.append(block)
            used = [name for name in unexplained if re.search(rf"\b{name}s?\b", block)]
            unwrapped = " ".join(block.split())
            notes = []
            for name in used:
                meaning = unexplained.pop(name)
                # A block that gives the meaning itself needs no note.
                if meaning not in unwrapped:
                    notes.append(f"{name} means {meaning}.")
            if notes:
                self.say(*notes)


def _printable(text: str) -> str:
    """Control characters in the data are spelled out, so that they do not drive the terminal."""
    return "".join(character if character.isprintable() else repr(character)[1:-1] for character in text)
