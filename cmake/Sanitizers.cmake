# Instruments every target. Optimizing instrumented code takes four times as long as compiling it, so `./dev` does not.
if(NOT SHEETSMITH_SANITIZE)
    return()
elseif(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
    message(FATAL_ERROR "SHEETSMITH_SANITIZE needs Clang.")
elseif(SHEETSMITH_SANITIZE STREQUAL address)
    # QList compares empty lists by giving memcmp null pointers.
    set(checks -fsanitize=address,undefined -fno-sanitize=nonnull-attribute -fno-sanitize-recover=all)
    add_compile_options(-fsanitize-address-outline-instrumentation)
    set(sanitized_model_options -fsanitize=fuzzer-no-link
        -fsanitize-coverage-allowlist=${PROJECT_SOURCE_DIR}/tests/fuzz/covered.txt)
elseif(SHEETSMITH_SANITIZE STREQUAL thread)
    set(checks -fsanitize=thread)
else()
    message(FATAL_ERROR "SHEETSMITH_SANITIZE must be address or thread, not ${SHEETSMITH_SANITIZE}.")
endif()

# Clang takes a deprecation inside libstdc++ 12's stable_sort() for ours.
add_compile_options(-Wno-deprecated-declarations -gline-tables-only -fno-omit-frame-pointer ${checks})
add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
add_link_options(${checks})

if(SHEETSMITH_SANITIZE STREQUAL thread)
    set(handovers ${PROJECT_SOURCE_DIR}/tests/sanitizers/qt_handovers.cpp)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${handovers})
    file(READ ${handovers} source)
    string(REGEX MATCHALL "_ZN[A-Za-z0-9_]+" symbols "${source}")
    list(TRANSFORM symbols PREPEND LINKER:--wrap=)
    add_library(qt_handovers STATIC ${handovers})
    target_link_libraries(qt_handovers PRIVATE Qt6::Core)
    set_target_properties(qt_handovers PROPERTIES POSITION_INDEPENDENT_CODE ON AUTOMOC OFF)
    add_link_options(${symbols})
    link_libraries($<BUILD_INTERFACE:qt_handovers>)
endif()
