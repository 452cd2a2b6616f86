# shellcheck shell=bash
# SPDX-License-Identifier: EPL-2.0
# Packs the built distribution, as an archive that runs by itself and as a .kar for another Karaf. Part of ./wayline.

# The distribution, with the launcher, the client, the examples and the manual.
pack_tar() {
  local top=$stage/$1
  cp -R "${assembly:?}" "$top"
  mkdir -p "$top/tools/sh"
  cp "${launcher_jar:?}" "${client_jar:?}" "$top/tools/"
  cp "${root:?}"/tools/launcher/sh/{toolchain,run}.sh "$top/tools/sh/"
  cp "$root/tools/launcher/sh/installed.sh" "$top/bin/wayline"
  # The manual and the demo's hints say ./wayline.
  ln -s bin/wayline "$top/wayline"
  cp -R "$root"/{README.md,docs,examples} "$top/"
  # Whoever built it, and with whatever umask, root may unpack it for another user to run.
  chmod +x "$top/bin/wayline"
  chmod -R a+rX,go-w "$top"
  tar --owner=0 --group=0 --numeric-owner -C "$stage" -czf "$2" "$1"
}

# Stock Karaf resolves no snapshot from a .kar, so Wayline's artifacts get another version in there.
rename_version() {
  local repository=$1 new=$2 directory file name
  [[ $new != "$version" ]] || return 0
  for directory in "$repository"/org/wayline/*; do
    mkdir "$directory/$new"
    for file in "$directory/$version"/*"$version"*; do
      name=${file##*/}
      name=$directory/$new/${name/"$version"/$new}
      if [[ $file == *-features.xml ]]; then
        sed "s|\(mvn:org\.wayline/[^/]*\)/$version|\1/$new|g" "$file" >"$name"
      else
        mv "$file" "$name"
      fi
    done
    rm -r "${directory:?}/$version"
  done
}

# The distribution's system/ is a Maven repository of all that the features need, so the .kar needs no network.
pack_kar() {
  local repository=$stage/kar/repository release=${version/%-SNAPSHOT/-dev}
  mkdir "$stage/kar"
  cp -R "$assembly/system" "$repository"
  find "$repository" \( -name maven-metadata-local.xml -o -name _remote.repositories \) -delete
  rename_version "$repository" "$release"
  # Karaf logs a stack trace for each file that has no checksum.
  local sum file
  while read -r sum file; do
    printf '%s' "$sum" >"$repository/$file.sha1"
  done <<<"$(cd "$repository" && find . -type f -exec sha1sum {} +)"
  # Without the first line, Karaf would at once install every feature that it finds in there.
  printf '%s\n' "Karaf-Feature-Start: false" \
    "Karaf-Feature-Repos: mvn:org.wayline/features-wayline/$release/xml/features" >"$stage/manifest"
  "$JAVA_HOME/bin/jar" --create --no-compress --file "$1" --manifest "$stage/manifest" -C "$stage/kar" .
}

archive() (
  build distribution
  local target=${root:?}/karaf/target version
  local stage=$target/stage
  [[ -d ${assembly:?} ]] || die "$assembly is missing. Run ./wayline build, without WAYLINE_NO_BUILD."
  # Keeps another build from changing the distribution meanwhile. A test run holds that lock already.
  [[ ${WAYLINE_NO_BUILD:-0} != 0 ]] || lock_build
  version=$(basename "$assembly"/system/org/wayline/features-wayline/*/)
  rm -rf "$stage"
  mkdir "$stage"
  say "Packing the archive, and $target/wayline-$version.kar"
  pack_kar "$target/wayline-$version.kar"
  pack_tar "wayline-karaf-$version" "$target/wayline-karaf-$version.tar.gz"
  rm -rf "$stage"
  printf '%s\n' "$target/wayline-karaf-$version.tar.gz"
)
