# Builds an ordinary ament_cmake interface package against the ROS wheels from PyPI.
# Pass it as -DCMAKE_PROJECT_INCLUDE=<this file>. A workspace on an installed ROS never uses it.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# Not sys.prefix: pip's build isolation puts the wheels in a prefix of their own.
execute_process(COMMAND "${Python3_EXECUTABLE}" -c
  "import ament_package, pathlib; print(pathlib.Path(ament_package.__file__).parents[4], end='')"
  OUTPUT_VARIABLE _ros_prefix COMMAND_ERROR_IS_FATAL ANY)
list(PREPEND CMAKE_PREFIX_PATH "${_ros_prefix}")
set(ENV{AMENT_PREFIX_PATH} "${_ros_prefix}")

# The wheels export include directories of the machine that built them.
function(_ros_wheels_drop_foreign_includes)
  get_directory_property(targets IMPORTED_TARGETS)
  foreach(target IN LISTS targets)
    get_target_property(dirs ${target} INTERFACE_INCLUDE_DIRECTORIES)
    if(dirs MATCHES "/opt/python/")
      list(FILTER dirs EXCLUDE REGEX "^/opt/python/")
      set_target_properties(${target} PROPERTIES INTERFACE_INCLUDE_DIRECTORIES "${dirs}")
    endif()
  endforeach()
endfunction()
cmake_language(DEFER CALL _ros_wheels_drop_foreign_includes)

# The wheels have no rclcpp, so generate only what rclpy on Fast DDS loads. That halves the build.
find_package(ament_cmake REQUIRED)
find_package(rosidl_default_generators REQUIRED)
list(FILTER AMENT_EXTENSIONS_rosidl_generate_idl_interfaces EXCLUDE REGEX "^rosidl_[a-z_]*_cpp:")

# The generated sources spend most of their build time on the same headers, so parse those once.
function(_ros_wheels_join_sources)
  get_directory_property(targets BUILDSYSTEM_TARGETS)
  list(FILTER targets INCLUDE REGEX "__rosidl_typesupport_(c|fastrtps_c)$")
  set_target_properties(${targets} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endfunction()
cmake_language(DEFER CALL _ros_wheels_join_sources)

# PyPI has neither tf2_msgs nor control_msgs, so the little that the nodes use of them is built along.
if(PROJECT_NAME STREQUAL "robocal_interfaces")
  include(ExternalProject)
  foreach(package control_msgs tf2_msgs)
    ExternalProject_Add(${package}_for_wheels
      SOURCE_DIR "${CMAKE_CURRENT_LIST_DIR}/wheels/${package}"
      CMAKE_ARGS
        "-DCMAKE_PROJECT_INCLUDE=${CMAKE_CURRENT_LIST_FILE}"
        "-DCMAKE_INSTALL_PREFIX=${CMAKE_BINARY_DIR}/wheels_prefix"
        "-DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM}"
        "-DPython3_EXECUTABLE=${Python3_EXECUTABLE}"
        -DBUILD_TESTING=OFF)
  endforeach()
  install(DIRECTORY "${CMAKE_BINARY_DIR}/wheels_prefix/" DESTINATION . USE_SOURCE_PERMISSIONS)
endif()
