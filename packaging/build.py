"""Builds a tarball in target/dist, and a Debian package too where dpkg-deb is installed.

Usage: python3 packaging/build.py
"""

import gzip
import json
import re
import shutil
import subprocess
import tarfile
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
COMPLETIONS = {
    "bash": "share/bash-completion/completions/steiner",
    "zsh": "share/zsh/vendor-completions/_steiner",
    "fish": "share/fish/vendor_completions.d/steiner.fish",
}


def output(*command: str | Path) -> str:
    return subprocess.check_output(command, cwd=ROOT, text=True)


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)


def third_party_notices(host: str) -> str:
    """The licence of each crate that is linked in, and each distinct text once."""
    linked = output("cargo", "tree", "--locked", "--edges", "normal", "--prefix", "none")
    names = {tuple(line.split()[:2]) for line in linked.splitlines()}
    metadata = json.loads(output("cargo", "metadata", "--locked", "--format-version", "1", "--filter-platform", host))
    lines = ["steiner is built with these crates.", ""]
    users: dict[str, list[str]] = {}
    for crate in metadata["packages"]:
        if crate["source"] and (crate["name"], "v" + crate["version"]) in names:
            lines.append(f"{crate['name']} {crate['version']}: {crate['license']}")
            for path in sorted(Path(crate["manifest_path"]).parent.iterdir()):
                if path.is_file() and re.match("(?i)(un)?licen[cs]e|copying|notice", path.name):
                    users.setdefault(path.read_text(errors="replace").strip(), []).append(crate["name"])
    for text, crates in users.items():
        lines += ["", "=" * 80, "For " + ", ".join(crates), "", text]
    return "\n".join(lines) + "\n"


def lay_out(prefix: Path, binary: Path, host: str) -> None:
    (prefix / "bin").mkdir(parents=True)
    shutil.copy2(binary, prefix / "bin")
    for shell, path in COMPLETIONS.items():
        write(prefix / path, output(binary, "completions", shell))
    pages = prefix / "share/man/man1"
    pages.mkdir(parents=True)
    output(binary, "manual", pages)
    for page in sorted(pages.iterdir()):
        page.with_suffix(".1.gz").write_bytes(gzip.compress(page.read_bytes(), mtime=0))
        page.unlink()
    manual = prefix / "share/doc/steiner"
    for folder in ("docs", "problems", "exams"):
        shutil.copytree(ROOT / folder, manual / folder)
    for name in ("README.md", "LICENSE", "NOTICE"):
        shutil.copy(ROOT / name, manual)
    write(manual / "THIRD-PARTY", third_party_notices(host))
    write(manual / "copyright", (ROOT / "LICENSE").read_text() + "\nSee also NOTICE and THIRD-PARTY.\n")


def debian(tree: Path, dist: Path, version: str, description: str) -> Path:
    architecture = output("dpkg", "--print-architecture").strip()
    needs = re.findall(rb"GLIBC_(\d+)\.(\d+)", (tree / "usr/bin/steiner").read_bytes())
    major, minor = max((int(major), int(minor)) for major, minor in needs)
    size = sum(path.stat().st_size for path in tree.rglob("*")) // 1024
    write(
        tree / "DEBIAN/control",
        f"Package: steiner\nVersion: {version}\nArchitecture: {architecture}\n"
        f"Maintainer: The steiner project\nSection: science\nPriority: optional\nInstalled-Size: {size}\n"
        f"Depends: libc6 (>= {major}.{minor}), libgcc-s1\nDescription: {description}\n",
    )
    package = dist / f"steiner_{version}_{architecture}.deb"
    output("dpkg-deb", "--root-owner-group", "-Zgzip", "--build", tree, package)
    return package


def owned_by_root(entry: tarfile.TarInfo) -> tarfile.TarInfo:
    entry.uid, entry.gid, entry.uname, entry.gname = 0, 0, "root", "root"
    return entry


def main() -> None:
    output("cargo", "build", "--release", "--locked")
    metadata = json.loads(output("cargo", "metadata", "--no-deps", "--format-version", "1"))
    crate, target = metadata["packages"][0], Path(metadata["target_directory"])
    host = output("rustc", "--print", "host-tuple").strip()
    dist = target / "dist"
    dist.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        tree = Path(folder) / "tree"
        lay_out(tree / "usr", target / "release/steiner", host)
        name = f"steiner-{crate['version']}-{host}"
        with tarfile.open(dist / f"{name}.tar.gz", "w:gz", compresslevel=6) as tarball:
            tarball.add(tree / "usr", name, filter=owned_by_root)
        print(dist / f"{name}.tar.gz")
        if shutil.which("dpkg-deb"):
            print(debian(tree, dist, crate["version"], crate["description"]))


if __name__ == "__main__":
    main()
