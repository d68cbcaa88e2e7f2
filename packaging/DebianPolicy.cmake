# Run by cpack on the staged files: Debian wants a changelog, and that and the man pages gzipped.
set(share "${CPACK_TEMPORARY_DIRECTORY}/usr/share")
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE "${share}/doc/lcdkit/changelog" "lcdkit (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the source of lcdkit ${CPACK_PACKAGE_VERSION}.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
file(GLOB pages "${share}/man/man*/*")
execute_process(COMMAND gzip -9n ${pages} "${share}/doc/lcdkit/changelog" COMMAND_ERROR_IS_FATAL ANY)
