include_guard(GLOBAL)
include("${CMAKE_ROOT}/Modules/CheckCCompilerFlag.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/WarningChecks.cmake")

macro(check_c_compiler_flag flag result)
  askeleton_spare_check("${flag}" "${result}")
  _check_c_compiler_flag("${flag}" "${result}")
endmacro()
