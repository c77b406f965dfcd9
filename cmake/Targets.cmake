set(SHEETSMITH_UNITY_MODE GROUP CACHE STRING "In a unity build: GROUP for a unit per folder, BATCH for one per target")

# Gives a target the project's warnings and every source under the folders named.
# In a unity build (`./dev`), each folder is one translation unit, or for the lint the whole target.
function(sheetsmith_sources target)
    foreach(folder IN LISTS ARGN)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
        # A folder with a CMakeLists.txt is a target of its own.
        file(GLOB_RECURSE others LIST_DIRECTORIES false ${folder}/*/CMakeLists.txt)
        foreach(other IN LISTS others)
            cmake_path(GET other PARENT_PATH other)
            file(GLOB_RECURSE taken ${other}/*.cpp ${other}/*.h)
            list(REMOVE_ITEM sources ${taken})
        endforeach()
        target_sources(${target} PRIVATE ${sources})
        foreach(source IN LISTS sources)
            cmake_path(GET source PARENT_PATH parent)
            cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
            string(MAKE_C_IDENTIFIER ${parent} group)
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE ${SHEETSMITH_UNITY_MODE} UNITY_BUILD_BATCH_SIZE 0)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
    target_compile_definitions(${target} PRIVATE QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        target_compile_options(${target} PRIVATE -Wall -Wextra $<$<BOOL:${SHEETSMITH_WERROR}>:-Werror>)
    endif()
endfunction()

# Documents are many small values, made on one thread and freed on another, which mimalloc does far quicker.
# Sanitizers need their own allocator.
function(sheetsmith_quick_allocator target)
    if(TARGET mimalloc AND CMAKE_SYSTEM_NAME STREQUAL Linux AND CMAKE_BUILD_TYPE MATCHES "^(Rel|MinSizeRel|None)")
        # The C++ library comes first, because mimalloc's own operator new aborts where it should throw.
        list(GET CMAKE_CXX_IMPLICIT_LINK_LIBRARIES 0 cxx_library)
        target_link_libraries(${target} PRIVATE ${cxx_library} -Wl,--push-state,--no-as-needed mimalloc -Wl,--pop-state)
    endif()
endfunction()
