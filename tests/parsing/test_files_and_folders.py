import hashlib
import os

import pytest

from checker.errors import InputError
from checker.files import check_writable, write_atomically
from checker.parsing.claim_file import load, loads
from checker.parsing.discovery import claim_files

TEXT = """\
format: 1
paper: {title: Écologie}
model:
  equations:
    x:\u00a0µ·x – x²
  parameters: {positive: [µ]}
claims:
  - {id: c, kind: equilibrium, where: §2, at: [mu]}
"""


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, newline):
    path = tmp_path / "étude 1.claims.yml"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    paper = load(path)
    assert repr(paper.model.equations["x"]) == "add(mul(mu, x), neg(pow(x, 2)))"
    assert (paper.source, paper.claims) == (TEXT, loads(TEXT).claims)
    assert paper.sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    assert ["Windows-1252" in w for w in paper.warnings] == [True] * (encoding == "cp1252")


def test_mixed_encodings_are_refused_at_the_first_bad_line(tmp_path):
    path = tmp_path / "mixed.claims.yaml"
    path.write_bytes(TEXT.encode() + "# §3\n".encode("cp1252"))
    with pytest.raises(InputError, match=r":9: .*save the file as UTF-8"):
        load(path)


def test_a_missing_file(tmp_path):
    with pytest.raises(InputError, match="cannot be read"):
        load(tmp_path / "absent.claims.yaml")


def test_a_folder_gives_its_claim_files_in_order_and_once(tmp_path):
    wanted = [tmp_path / name for name in ("a.claims.yml", "b.claims.yaml", "sub/c.claims.yaml")]
    others = [tmp_path / name for name in ("x.yaml", "._a.claims.yml", ".tox/d.claims.yaml")]
    for path in wanted + others:
        write_atomically(path, "")
    assert claim_files([tmp_path, wanted[1]]) == wanted
    assert claim_files([others[0]]) == [others[0]]


def test_a_path_without_claim_files_is_an_error(tmp_path):
    with pytest.raises(InputError) as caught:
        claim_files([tmp_path, tmp_path / "absent"])
    empty, absent = caught.value.problems
    assert "no claim files" in empty.message
    assert absent.file.endswith("absent")


def test_an_interrupted_write_keeps_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "out.json"
    write_atomically(path, "old")

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, "new")
    assert [(file, file.read_text()) for file in tmp_path.iterdir()] == [(path, "old")]


def test_writing_keeps_a_link_and_the_permissions(tmp_path):
    path, link = tmp_path / "out", tmp_path / "link"
    path.touch(0o600)
    link.symlink_to(path)
    write_atomically(link, "λ")
    assert link.is_symlink()
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == ("λ".encode(), 0o600)


def test_an_unwritable_output_is_found_without_writing(tmp_path):
    check_writable(tmp_path / "new" / "out.html")
    assert list(tmp_path.iterdir()) == []
    (tmp_path / "file").touch()
    for path in (tmp_path, tmp_path / "file" / "out.html"):
        with pytest.raises(InputError, match="cannot be written"):
            check_writable(path)
