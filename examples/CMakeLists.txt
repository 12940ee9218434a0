cmake_minimum_required(VERSION 3.21)
project(crayon_example CXX)

if(CRAYON_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(crayon GIT_REPOSITORY "${CRAYON_GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(crayon)
else()
  find_package(crayon 1.0 REQUIRED)
endif()

add_executable(count_states count_states.cpp)
target_link_libraries(count_states PRIVATE crayon::crayon)
