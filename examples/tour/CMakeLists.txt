# A project of its own, built against an installed Sheetsmith. See docs/library.md.
cmake_minimum_required(VERSION 3.22)
project(Tour LANGUAGES CXX)

find_package(Sheetsmith 0.1 REQUIRED)

add_executable(tour main.cpp)
target_link_libraries(tour PRIVATE Sheetsmith::Model)
