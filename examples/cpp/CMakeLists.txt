cmake_minimum_required(VERSION 3.16)
project(inventory LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)

add_library(inventory src/inventory.cpp src/text.cpp)
target_include_directories(inventory PUBLIC include)
