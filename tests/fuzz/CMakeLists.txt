# Without the option the targets are only compiled, so that they keep up with the code and are linted.
if(NOT SHEETSMITH_FUZZ)
    add_library(fuzz_targets OBJECT)
    sheetsmith_sources(fuzz_targets ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(fuzz_targets PRIVATE Qt6::Gui)
    set_target_properties(fuzz_targets PROPERTIES AUTOMOC OFF)
    return()
endif()

# QList compares empty lists by giving memcmp null pointers.
set(checks -fsanitize=address,undefined -fno-sanitize=nonnull-attribute -fno-sanitize-recover=all)
add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer -fsanitize=fuzzer-no-link ${checks})
add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
add_link_options(-fsanitize=fuzzer ${checks})

# Instrumented code compiles slowly, so each fuzzer takes only the sources that it runs.
set(root ${PROJECT_SOURCE_DIR})
add_library(fuzzed_html STATIC ${root}/model/base/diff.cpp ${root}/model/base/result.cpp)
sheetsmith_sources(fuzzed_html ${root}/model/html)
target_link_libraries(fuzzed_html PUBLIC Qt6::Core PRIVATE PkgConfig::Gumbo)

add_executable(fuzz_sanitizer)
sheetsmith_sources(fuzz_sanitizer ${CMAKE_CURRENT_SOURCE_DIR}/sanitizer)
target_link_libraries(fuzz_sanitizer PRIVATE fuzzed_html)

set(mapping block_commands document_builder inline_commands key_commands list_commands prose_extraction rich_document
    structure table_commands text_style)
list(TRANSFORM mapping REPLACE ".+" "${root}/ui/richtext/\\0.cpp")
set_source_files_properties(${mapping} PROPERTIES UNITY_GROUP ui_richtext)
add_executable(fuzz_mapping ${mapping} ${root}/model/document/kinds.cpp ${root}/model/document/uuid.cpp)
sheetsmith_sources(fuzz_mapping ${CMAKE_CURRENT_SOURCE_DIR}/mapping ${root}/model/prose)
target_link_libraries(fuzz_mapping PRIVATE fuzzed_html Qt6::Gui)
