add_library(sheetsmith_model STATIC)
sheetsmith_sources(sheetsmith_model ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheetsmith_model
    PUBLIC Qt6::Core
    PRIVATE Qt6::Concurrent SQLite::SQLite3 nlohmann_json::nlohmann_json PkgConfig::Gumbo PkgConfig::Yaml
        PkgConfig::Sodium leveldb::leveldb simdjson::simdjson)
target_compile_options(sheetsmith_model PRIVATE ${sanitized_model_options})
target_precompile_headers(sheetsmith_model PRIVATE <QtCore>)

add_subdirectory(script/host)
