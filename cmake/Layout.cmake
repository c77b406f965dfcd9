# Where an installation keeps things. All of it is found by relative paths, so it can be moved.
if("$CACHE{CMAKE_INSTALL_DOCDIR}" STREQUAL "")
    set(CMAKE_INSTALL_DOCDIR share/doc/sheetsmith)
endif()
include(GNUInstallDirs)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME sheetsmith)

# model/script/host_program.cpp looks here.
if(WIN32)
    set(SHEETSMITH_HOST_DIR ${CMAKE_INSTALL_BINDIR})
    set(SHEETSMITH_LIBRARY_TO_HOST .)
else()
    cmake_path(SET SHEETSMITH_HOST_DIR NORMALIZE ${CMAKE_INSTALL_BINDIR}/../libexec/sheetsmith)
    cmake_path(ABSOLUTE_PATH SHEETSMITH_HOST_DIR BASE_DIRECTORY ${CMAKE_INSTALL_PREFIX}
        OUTPUT_VARIABLE SHEETSMITH_LIBRARY_TO_HOST)
    cmake_path(RELATIVE_PATH SHEETSMITH_LIBRARY_TO_HOST BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR})
endif()
# A Qt outside the system's folders is found after installing too.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)

# The model layer is compiled once, for the program and the shared library. Some builds of Qt bring this flag along.
get_target_property(qt_options Qt6::Core INTERFACE_COMPILE_OPTIONS)
if(NOT "-fPIC" IN_LIST qt_options)
    set(CMAKE_POSITION_INDEPENDENT_CODE ON)
endif()
