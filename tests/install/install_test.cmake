# Installs outside the checkout, moves the installation, and uses both the program and the library from there.
cmake_minimum_required(VERSION 3.22)

set(temporary $ENV{TMPDIR} $ENV{TEMP} /tmp)
list(GET temporary 0 temporary)
string(RANDOM LENGTH 12 suffix)
file(TO_CMAKE_PATH ${temporary}/sheetsmith-install-${suffix} desk)
file(MAKE_DIRECTORY ${desk})
set(ENV{LC_ALL} C.UTF-8)
unset(ENV{DESTDIR})

function(fail why)
    file(REMOVE_RECURSE ${desk})
    message(FATAL_ERROR "${why}")
endfunction()

# Leaves what the command printed in `output`.
function(run)
    execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${desk}
        RESULT_VARIABLE status OUTPUT_VARIABLE output ERROR_VARIABLE output)
    if(NOT status EQUAL 0)
        fail("${ARGN} ended with ${status}:\n${output}")
    endif()
    set(output "${output}" PARENT_SCOPE)
endfunction()

function(expect pattern)
    if(NOT output MATCHES "${pattern}")
        fail("Expected ${pattern} in:\n${output}")
    endif()
endfunction()

function(read_file pattern)
    file(GLOB_RECURSE found ${pattern})
    if(NOT found)
        fail("There is no ${pattern}")
    endif()
    file(READ "${found}" output)
    set(output "${output}" PARENT_SCOPE)
endfunction()

# Naming the component keeps the build's install_manifest.txt, which tells of a real installation.
run(${CMAKE_COMMAND} --install ${BUILD} --config ${CONFIG} --component sheetsmith --prefix ${desk}/first)
set(prefix "${desk}/moved here")
file(RENAME ${desk}/first ${prefix})

set(sheetsmith ${prefix}/${BINDIR}/sheetsmith)
set(toad Compendium.lantern.bestiary.Actor.tollToad00000000)
file(COPY ${SOURCE}/resources/samples/lantern DESTINATION ${desk})
run(${sheetsmith} new game.sheetsmith)
run(${sheetsmith} import game.sheetsmith lantern)
run(${sheetsmith} set game.sheetsmith ${toad} system.hp.max=62)
run(${sheetsmith} get game.sheetsmith ${toad} --prepared)
expect("\"bloodied\": 31")
run(${sheetsmith} export game.sheetsmith out --format json --pack bestiary)
read_file(${desk}/out/bestiary/*oad*.json)
expect("\"max\": 62")

if(CMAKE_HOST_UNIX)
    foreach(generated sheetsmith.1 _sheetsmith sheetsmith.fish)
        read_file(${prefix}/${generated})
        expect("export")
    endforeach()
endif()

file(COPY ${prefix}/${DOCDIR}/examples/tour DESTINATION ${desk})
run(${CMAKE_COMMAND} -S tour -B tour-build -G ${GENERATOR} -DCMAKE_PREFIX_PATH=${prefix} -DQt6_DIR=${QT_DIR}
    -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
run(${CMAKE_COMMAND} --build tour-build)
run(${desk}/tour-build/tour tour.sheetsmith tour-out)
expect("^Toll Toad is bloodied at 20\nProblems: 0\nFiles written: 5\n$")
read_file(${desk}/tour-out/bestiary/*oad*.yml)
expect("max: 40")

file(REMOVE_RECURSE ${desk})
