# A program of its own, so that a script that cannot be interrupted, or that takes all memory, ends only this process.
add_executable(sheetsmith-script-host)
sheetsmith_sources(sheetsmith-script-host ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheetsmith-script-host PRIVATE Qt6::Qml $<$<PLATFORM_ID:Windows>:psapi>)

file(GLOB runtime CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/runtime/*.mjs)
qt_add_resources(sheetsmith-script-host runtime PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${runtime})
