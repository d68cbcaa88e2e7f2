include(CMakePackageConfigHelpers)

set(commands lcdconv)
set(libraries lcdkit)
if(LCDKIT_PUSH)
  list(APPEND commands lcdpush)
  list(APPEND libraries lcdkit-push)
  # udev looks in lib, whatever the machine's own library folder is called.
  install(FILES 60-lcdkit.rules DESTINATION lib/udev/rules.d)
  install(FILES lcdpush-screen.service lcdpush-serve.service DESTINATION lib/systemd/system)
endif()

install(TARGETS ${commands})
install(TARGETS ${libraries} EXPORT lcdkit-targets)
install(DIRECTORY ../lib/include/lcdkit TYPE INCLUDE)
install(DIRECTORY ../fonts ../samples DESTINATION ${CMAKE_INSTALL_DATADIR}/lcdkit
        USE_SOURCE_PERMISSIONS)
install(FILES ../README.md TYPE DOC)
install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(DIRECTORY ../docs TYPE DOC)

file(GLOB pages CONFIGURE_DEPENDS ../man/*.[1-8])
foreach(page IN LISTS pages)
  string(REGEX MATCH ".$" section ${page})
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man${section})
endforeach()

foreach(command IN LISTS commands)
  install(FILES completion.bash RENAME ${command}
          DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endforeach()
# Debian's zsh reads site-functions only under /usr/local.
install(FILES _lcdkit DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
install(FILES _lcdkit DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)

# Relative to the file itself, so that --prefix at install time and a moved tree both work.
file(RELATIVE_PATH pc_to_prefix ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_PREFIX})
string(REGEX REPLACE "/$" "" pc_to_prefix ${pc_to_prefix})
file(RELATIVE_PATH pc_libdir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_LIBDIR})
file(RELATIVE_PATH pc_includedir ${CMAKE_INSTALL_PREFIX} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
set(pc_requires "")
foreach(library IN LISTS libraries)
  configure_file(library.pc.in ${library}.pc @ONLY)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${library}.pc
          DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
  set(pc_requires "lcdkit = ${PROJECT_VERSION}")
endforeach()

# Under share, since a cross build does not search the host's own library folder.
set(package_folder ${CMAKE_INSTALL_DATADIR}/cmake/lcdkit)
configure_package_config_file(lcdkit-config.cmake.in lcdkit-config.cmake
                              INSTALL_DESTINATION ${package_folder} PATH_VARS CMAKE_INSTALL_BINDIR)
write_basic_package_version_file(lcdkit-config-version.cmake COMPATIBILITY AnyNewerVersion
                                 ARCH_INDEPENDENT)
install(EXPORT lcdkit-targets NAMESPACE lcdkit:: DESTINATION ${package_folder})
install(FILES ../cmake/AddHeader.cmake ${CMAKE_CURRENT_BINARY_DIR}/lcdkit-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/lcdkit-config-version.cmake DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
# Debian demands an address. Give -DCPACK_PACKAGE_CONTACT for a package that you hand out.
set(CPACK_PACKAGE_CONTACT "The lcdkit authors <nobody@lcdkit.invalid>" CACHE STRING "Maintainer")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/DebianPolicy.cmake)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/triggers)
set(CPACK_PACKAGE_DESCRIPTION "lcdconv turns pictures, fonts and text into C headers for monochrome
LCDs and OLEDs, such as SED1520, LC7981, HD44780 and SSD1306 panels. lcdpush
shows them through an FTDI adapter or an I2C bus.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps cannot see what is loaded at first use.
set(CPACK_DEBIAN_PACKAGE_DEPENDS libharfbuzz0b)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libfontconfig1, libisal2, librsvg2-2, libwebpdemux2")
if(NOT LCDKIT_PUSH) # lcdpush links Jansson, and so makes the package depend on it
  string(APPEND CPACK_DEBIAN_PACKAGE_RECOMMENDS ", libjansson4")
endif()
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
