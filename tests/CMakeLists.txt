find_package(Qt6 REQUIRED COMPONENTS Sql Test)

add_subdirectory(fuzz)

# Optimizing the tests themselves would double their build time and gain nothing.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)

add_library(test_support STATIC)
sheetsmith_sources(test_support ${CMAKE_CURRENT_SOURCE_DIR}/support)
target_link_libraries(test_support PUBLIC sheetsmith_model sheetsmith_resources Qt6::Test)
target_compile_definitions(test_support PRIVATE
    SHEETSMITH_SOURCE_DIR="${PROJECT_SOURCE_DIR}" SHEETSMITH_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_precompile_headers(test_support PRIVATE <QtCore> <QTest>)

set(seconds 600)
if(SHEETSMITH_SANITIZE)
    set(seconds 3600)
endif()

# One program per folder, because linking is slow; CTest runs each *_test.cpp of it as a test of its own.
function(sheetsmith_tests folder)
    add_executable(${folder}_tests)
    sheetsmith_sources(${folder}_tests ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
    target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
    add_dependencies(${folder}_tests sheetsmith-script-host)
    file(GLOB_RECURSE suites CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(suite IN LISTS suites)
        cmake_path(GET suite STEM name)
        add_test(NAME ${folder}/${name} COMMAND ${folder}_tests ${name})
        set_tests_properties(${folder}/${name} PROPERTIES TIMEOUT ${seconds})
    endforeach()
endfunction()

sheetsmith_tests(model)
target_precompile_headers(model_tests PRIVATE <QtCore> <QTest>)

sheetsmith_tests(ui sheetsmith_ui)
target_precompile_headers(ui_tests PRIVATE <QtWidgets> <QTest>)

sheetsmith_tests(app Qt6::Sql)
add_dependencies(app_tests sheetsmith)
target_compile_definitions(app_tests PRIVATE SHEETSMITH_PROGRAM="$<TARGET_FILE:sheetsmith>")
target_precompile_headers(app_tests PRIVATE <QtCore> <QTest>)
target_link_libraries(app_tests PRIVATE leveldb::leveldb)

# The kill tests preload these into the real program, which therefore needs no hooks for them.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    foreach(library killer typist)
        add_library(${library} MODULE)
        sheetsmith_sources(${library} ${CMAKE_CURRENT_SOURCE_DIR}/${library})
        target_compile_options(${library} PRIVATE -fno-sanitize=all)
        set_target_properties(${library} PROPERTIES AUTOMOC OFF)
        string(TOUPPER ${library} name)
        target_compile_definitions(app_tests PRIVATE SHEETSMITH_${name}="$<TARGET_FILE:${library}>")
        add_dependencies(app_tests ${library})
    endforeach()
    target_link_libraries(killer PRIVATE ${CMAKE_DL_LIBS})
    target_link_libraries(typist PRIVATE Qt6::Widgets Qt6::Test)
endif()

sheetsmith_tests(library Sheetsmith::Model)
target_precompile_headers(library_tests PRIVATE <QtCore> <QTest>)

add_test(NAME install/install_test COMMAND ${CMAKE_COMMAND}
    -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG> -DBINDIR=${CMAKE_INSTALL_BINDIR}
    -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS} -DQT_DIR=${Qt6_DIR}
    -DDOCDIR=${CMAKE_INSTALL_DOCDIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/install/install_test.cmake)
set_tests_properties(install/install_test PROPERTIES TIMEOUT 600)
# An instrumented library does not link into a plain program.
if(SHEETSMITH_SANITIZE)
    set_tests_properties(install/install_test PROPERTIES DISABLED ON)
endif()

add_executable(bench)
sheetsmith_sources(bench ${CMAKE_CURRENT_SOURCE_DIR}/bench)
sheetsmith_quick_allocator(bench)
target_link_libraries(bench PRIVATE test_support sheetsmith_ui ${CMAKE_DL_LIBS})
add_dependencies(bench sheetsmith)
target_compile_definitions(bench PRIVATE SHEETSMITH_PROGRAM="$<TARGET_FILE:sheetsmith>")

# Node is looked up when the tests run, since it may be installed after configuring.
file(GLOB reader_suites CONFIGURE_DEPENDS reader/*.test.mjs)
foreach(suite IN LISTS reader_suites)
    cmake_path(GET suite STEM name)
    add_test(NAME reader/${name} COMMAND node ${suite})
    set_tests_properties(reader/${name} PROPERTIES TIMEOUT 600 ENVIRONMENT SHEETSMITH_PROGRAM=$<TARGET_FILE:sheetsmith>)
endforeach()
