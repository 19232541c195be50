include_guard(GLOBAL)
include("${CMAKE_ROOT}/Modules/CheckCXXCompilerFlag.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/WarningChecks.cmake")

macro(check_cxx_compiler_flag flag result)
  askeleton_spare_check("${flag}" "${result}")
  _check_cxx_compiler_flag("${flag}" "${result}")
endmacro()
