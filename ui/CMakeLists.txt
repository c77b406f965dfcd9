add_library(sheetsmith_ui STATIC)
sheetsmith_sources(sheetsmith_ui ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sheetsmith_ui PUBLIC sheetsmith_model sheetsmith_resources Qt6::Widgets PRIVATE Qt6::Concurrent Qt6::Svg)
target_precompile_headers(sheetsmith_ui PRIVATE <QtWidgets>)
