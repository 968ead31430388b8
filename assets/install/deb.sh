#!/usr/bin/env bash
# deb.sh BUILD FOLDER: packs a finished Meson build into FOLDER/pathscope_VERSION_ARCH.deb, and prints its path.
set -euo pipefail
umask 022
build=$(realpath "$1")
folder=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/debian/pathscope

# Nothing in the program depends on where it is installed, so a build for any prefix will do.
meson install -C "$build" --destdir "$work/staged" --no-rebuild --strip --quiet >&2
prefix=$(dirname "$(dirname "$(find "$work/staged" -path '*/bin/pathscope')")")
mkdir -p "$tree/DEBIAN"
mv "$prefix" "$tree/usr"
sed -i 's|^prefix=.*|prefix=/usr|; /^libdir=/d' "$tree/usr/share/pkgconfig/pathscope.pc"
mv "$tree/usr/share/zsh/site-functions" "$tree/usr/share/zsh/vendor-completions"
gzip -9n "$tree/usr/share/man/man1/pathscope.1"

# The fonts are inside the program, so their licences go with it.
documents=$tree/usr/share/doc/pathscope
mv "$documents/LICENSE" "$documents/copyright"
for font in fonts-inter fonts-jetbrains-mono fonts-dejavu-core; do
    if [[ -f /usr/share/doc/$font/copyright ]]; then
        cp "/usr/share/doc/$font/copyright" "$documents/copyright.$font"
    fi
done

cd "$work"
touch debian/control
depends=$(dpkg-shlibdeps -O "$tree/usr/bin/pathscope")
version=$("$tree/usr/bin/pathscope" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
cat >"$tree/DEBIAN/control" <<CONTROL
Package: pathscope
Version: $version
Architecture: $architecture
Maintainer: ${DEBFULLNAME:-The Pathscope developers} <${DEBEMAIL:-pathscope@example.org}>
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: ${depends#shlibs:Depends=}
Suggests: ffmpeg, gcc, pkgconf
Section: education
Priority: optional
Description: interactive path-planning simulator
 Pathscope shows searches and motion planners at work on a map, step by step,
 compares them, and records them as GIF, video or figures.
CONTROL
(cd "$tree" && find usr -type f -exec md5sum {} + >DEBIAN/md5sums)

package=$folder/pathscope_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$tree" "$package" >/dev/null
echo "$package"
