# Turns the built-in BDF font into a C table. Run with -DINPUT=font.bdf -DOUTPUT=table.c.
# It is a script, not a program, so that it also works when cross-compiling.
file(STRINGS "${INPUT}" lines REGEX "^(ENCODING [0-9]+|BBX .*|[0-9A-F][0-9A-F]|ENDCHAR)$")
set(table "")
set(previous -1)
foreach(line IN LISTS lines)
  if(line MATCHES "^ENCODING ([0-9]+)")
    if(NOT CMAKE_MATCH_1 GREATER previous)
      message(FATAL_ERROR "${INPUT}: ${line} is out of order")
    endif()
    set(previous ${CMAKE_MATCH_1})
    string(APPEND table "    {${previous}, {")
  elseif(line MATCHES "^BBX")
    if(NOT line STREQUAL "BBX 5 8 0 -1")
      message(FATAL_ERROR "${INPUT}: glyph ${previous} must have the full box, BBX 5 8 0 -1")
    endif()
  elseif(line STREQUAL "ENDCHAR")
    string(APPEND table "}},\n")
  else()
    string(APPEND table "0x${line} >> 3, ")
  endif()
endforeach()
file(WRITE "${OUTPUT}" "#include \"font/builtin.h\"

const struct builtin_glyph builtin_glyphs[] = {
${table}};
const size_t builtin_glyph_count = COUNT_OF(builtin_glyphs);
")
