# Everything here is compiled into the program, under the same path: resources/icons/add.svg is :/icons/add.svg.
add_library(resource_objects OBJECT)
set_target_properties(resource_objects PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
target_link_libraries(resource_objects PRIVATE Qt6::Core)
file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} export/* reader/* samples/*)
qt_add_resources(resource_objects files PREFIX / FILES ${files})

file(GLOB catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
if(catalogues)
    qt_add_translation(compiled ${catalogues} OPTIONS -silent)
    qt_add_resources(resource_objects translations
        PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
endif()

# Apart, because in the library they would hide another program's icons of the same path.
add_library(icon_objects OBJECT)
set_target_properties(icon_objects PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
target_link_libraries(icon_objects PRIVATE Qt6::Core)
file(GLOB_RECURSE icons CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} icons/*)
qt_add_resources(icon_objects icons PREFIX / FILES ${icons})

# Linked as objects: from an archive the linker would drop them, since no code names them.
add_library(sheetsmith_resources INTERFACE)
target_link_libraries(sheetsmith_resources INTERFACE
    resource_objects $<TARGET_OBJECTS:resource_objects> icon_objects $<TARGET_OBJECTS:icon_objects>)
