# Turns the files of lib/firmware into a C table. Run with -DFOLDER=lib -DOUTPUT=table.c.
# It is a script, not a program, so that it also works when cross-compiling.
file(GLOB_RECURSE names RELATIVE "${FOLDER}" "${FOLDER}/firmware/*")
set(table "")
foreach(name IN LISTS names)
  file(READ "${FOLDER}/${name}" bytes HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
  # A checkout on Windows may have CRLF, and the output must be the same everywhere.
  string(REPLACE "0x0d," "" bytes "${bytes}")
  string(APPEND table "    {\"${name}\", (const uint8_t[]){${bytes}0}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"emit/embed.h\"

const struct embedded_file embedded_files[] = {
${table}    {NULL, NULL}};
_Static_assert(COUNT_OF(embedded_files) <= MOST_EMBEDDED_FILES, \"an embedding has a flag for each\");
")
