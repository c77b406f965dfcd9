# The model layer behind the headers of include/. It is shared so that it brings its resources and dependencies along;
# the program links the layer itself, and never loads this.
add_library(sheetsmith_library SHARED)
add_library(Sheetsmith::Model ALIAS sheetsmith_library)
sheetsmith_sources(sheetsmith_library ${CMAKE_CURRENT_SOURCE_DIR})
set_target_properties(sheetsmith_library PROPERTIES
    OUTPUT_NAME sheetsmith-model EXPORT_NAME Model AUTOMOC OFF
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
    CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
    INTERFACE_INCLUDE_DIRECTORIES "")
target_include_directories(sheetsmith_library PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(sheetsmith_library INTERFACE cxx_std_17)
target_compile_definitions(sheetsmith_library PRIVATE
    SHEETSMITH_BUILDING_LIBRARY SHEETSMITH_LIBRARY_TO_HOST="${SHEETSMITH_LIBRARY_TO_HOST}")
target_link_libraries(sheetsmith_library PUBLIC Qt6::Core PRIVATE sheetsmith_model resource_objects ${CMAKE_DL_LIBS})
add_dependencies(sheetsmith_library sheetsmith-script-host)
if(UNIX AND NOT APPLE)
    target_link_options(sheetsmith_library PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
    set_target_properties(sheetsmith_library PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(SheetsmithConfigVersion.cmake COMPATIBILITY SameMajorVersion)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/Sheetsmith)
install(TARGETS sheetsmith_library EXPORT SheetsmithTargets)
install(EXPORT SheetsmithTargets NAMESPACE Sheetsmith:: DESTINATION ${config_dir})
install(FILES SheetsmithConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/SheetsmithConfigVersion.cmake DESTINATION ${config_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/ TYPE INCLUDE)
