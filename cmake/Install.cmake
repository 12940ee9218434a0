include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

add_executable(crayon_describe $<TARGET_OBJECTS:crayon_describe_main>)
target_link_libraries(crayon_describe PRIVATE crayon_cli)
add_custom_command(OUTPUT crayon.1.gz crayon.bash
  COMMAND crayon_describe
  COMMAND gzip -9nf crayon.1
  DEPENDS crayon_describe)
add_custom_target(crayon_installables ALL DEPENDS crayon.1.gz crayon.bash)
add_dependencies(crayon_installables crayon crayon_library)

install(TARGETS crayon)
install(TARGETS crayon_library EXPORT crayon INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY checker/front/api/crayon TYPE INCLUDE)
install(FILES "${PROJECT_BINARY_DIR}/crayon.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${PROJECT_BINARY_DIR}/crayon.bash" RENAME crayon
  DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES ${rule_files} DESTINATION "${CMAKE_INSTALL_DATADIR}/crayon/rules")
install(PROGRAMS scripts/slurm-sweep.sh scripts/parallel-sweep.sh DESTINATION "${CMAKE_INSTALL_DATADIR}/crayon")
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples results TYPE DOC)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/crayon")
install(EXPORT crayon NAMESPACE crayon:: FILE crayonConfig.cmake DESTINATION "${package_folder}")
write_basic_package_version_file(crayonConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES "${PROJECT_BINARY_DIR}/crayonConfigVersion.cmake" DESTINATION "${package_folder}")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The crayon maintainers")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Proves rule tables or checks them on all small graphs, shows counterexamples,\nand searches for tables with fewer colors.")
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cvc5, graphviz, nauty, parallel, spin")
include(CPack)
