export const CMAKE_FILE = /^(?:CMakeLists\.txt|.+\.cmake)$/i;
export const MESON_FILE = /^meson\.build$/;
export const MAKE_FILE = /^(?:(?:GNU)?makefile(?:\.[\w.]+)?|.+\.(?:am|mk|mak|make)|make(?:module|sources)\.\w+)$/i;
const AUTOCONF_FILE = /^configure\.(?:ac|in)$/;
const ROCKSPEC_FILE = /^.+\.rockspec$/;

export const BUILD_FILE = new RegExp(
  [CMAKE_FILE, MESON_FILE, MAKE_FILE, AUTOCONF_FILE, ROCKSPEC_FILE].map(({ source }) => source).join("|"),
  "i",
);
