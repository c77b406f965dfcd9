# In other builds the fuzzers are only compiled, so that they keep up with the code and are linted.
if(NOT SHEETSMITH_SANITIZE STREQUAL address)
    add_library(fuzz_targets OBJECT)
    sheetsmith_sources(fuzz_targets ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(fuzz_targets PRIVATE Qt6::Gui)
    set_target_properties(fuzz_targets PROPERTIES AUTOMOC OFF UNITY_BUILD_MODE GROUP)
    return()
endif()

# The readers' branches are traced in the model library itself: see covered.txt.
add_executable(fuzz_readers EXCLUDE_FROM_ALL)
sheetsmith_sources(fuzz_readers ${CMAKE_CURRENT_SOURCE_DIR}/readers)

# The window's library is not traced, so this fuzzer compiles the part that it runs.
set(mapping block_commands document_builder inline_commands key_commands list_commands prose_extraction rich_document
    structure table_commands text_style)
list(TRANSFORM mapping REPLACE ".+" "${PROJECT_SOURCE_DIR}/ui/richtext/\\0.cpp")
set_source_files_properties(${mapping} PROPERTIES UNITY_GROUP ui_richtext)
add_executable(fuzz_mapping EXCLUDE_FROM_ALL ${mapping})
sheetsmith_sources(fuzz_mapping ${CMAKE_CURRENT_SOURCE_DIR}/mapping)
target_compile_options(fuzz_mapping PRIVATE -fsanitize=fuzzer-no-link)
target_link_libraries(fuzz_mapping PRIVATE Qt6::Gui)

foreach(fuzzer fuzz_readers fuzz_mapping)
    target_link_libraries(${fuzzer} PRIVATE sheetsmith_model)
    target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
endforeach()
