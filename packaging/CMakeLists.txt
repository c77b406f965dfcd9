# Everything that `cmake --install` needs.
add_custom_target(installable ALL)
add_dependencies(installable sheetsmith sheetsmith_library)

install(TARGETS sheetsmith)
install(TARGETS sheetsmith-script-host DESTINATION ${SHEETSMITH_HOST_DIR})
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC PATTERN build EXCLUDE)

if(NOT UNIX)
    return()
endif()

# The program writes these from its table of commands.
function(install_generated what file folder)
    set(path ${CMAKE_CURRENT_BINARY_DIR}/${file})
    add_custom_command(OUTPUT ${path} COMMAND sheetsmith generate ${what} --lang en > ${path} DEPENDS sheetsmith)
    target_sources(installable PRIVATE ${path})
    install(FILES ${path} DESTINATION ${folder} ${ARGN})
endfunction()

set(share ${CMAKE_INSTALL_DATADIR})
install_generated(man sheetsmith.1 ${CMAKE_INSTALL_MANDIR}/man1)
install_generated(bash sheetsmith.bash ${share}/bash-completion/completions RENAME sheetsmith)
install_generated(zsh _sheetsmith ${share}/zsh/site-functions)
install_generated(fish sheetsmith.fish ${share}/fish/vendor_completions.d)

if(APPLE)
    return()
endif()

set(icon ${PROJECT_SOURCE_DIR}/resources/icons/sheetsmith.svg)
install(FILES ${icon} DESTINATION ${share}/icons/hicolor/scalable/apps)
install(FILES sheetsmith.desktop DESTINATION ${share}/applications)
install(FILES sheetsmith.mime.xml DESTINATION ${share}/mime/packages RENAME sheetsmith.xml)
install(FILES sheetsmith.metainfo.xml DESTINATION ${share}/metainfo)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sheetsmith)
set(CPACK_PACKAGE_CONTACT "The Sheetsmith project" CACHE STRING "The package's maintainer, as Name <address>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "desktop editor for tabletop game data")
set(CPACK_PACKAGE_DESCRIPTION "\
Sheetsmith builds forms from DataModel schemas as Foundry VTT defines them,
keeps a world in one SQLite file, and exchanges that world with Foundry.

This package has the window, the command line, and the C++ library with its
headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/DebianLayout.cmake)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/triggers)
# What dpkg-shlibdeps cannot see: the SQL in use, and what Qt loads at run time. The X11 plugin comes with libqt6gui6.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libsqlite3-0 (>= 3.35), libqt6svg6, qt6-qpa-plugins, qt6-image-formats-plugins")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "nodejs (>= 18), bubblewrap, qt6-translations-l10n, qt6-wayland, xdg-utils")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "qt6-base-dev")
include(CPack)
