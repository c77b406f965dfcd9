# Sanitizers need their own allocator.
if(TARGET mimalloc AND CMAKE_SYSTEM_NAME STREQUAL Linux AND CMAKE_BUILD_TYPE MATCHES "^(Rel|MinSizeRel|None)")
    add_subdirectory(allocator)
endif()

add_executable(sheetsmith)
sheetsmith_sources(sheetsmith ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheetsmith PRIVATE sheetsmith_ui)
sheetsmith_quick_allocator(sheetsmith)
add_dependencies(sheetsmith sheetsmith-script-host)
target_compile_definitions(sheetsmith PRIVATE SHEETSMITH_VERSION="${PROJECT_VERSION}")
target_precompile_headers(sheetsmith PRIVATE <QtCore>)
